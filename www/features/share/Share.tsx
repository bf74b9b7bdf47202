import { useLab } from "../../lab/context.ts";
import type { Address } from "../../state/host.ts";
import "./share.css";
import { useSignal } from "@preact/signals";
import { ArrowUpRight, Save, Share2 } from "lucide-preact";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { beyondLinks } from "../../base/attributes.ts";
import { Button } from "../../ui/Button.tsx";
import { Dialog, DialogButton } from "../../ui/Dialog.tsx";
import { CopyField } from "./CopyField.tsx";
import { encodeWork, saveWork } from "./work.ts";

/** Servers never see the code, but mail and chat programs refuse or cut links longer than this. */
const LONGEST_LINK = 8000;
/** The longest message in some chat programs. */
const LONGEST_FOR_ANY_CHAT = 2000;
/** No set this large fits a link, so it is not even encoded. */
const MOST_POINTS_TO_TRY = 20_000;

const quoted = (address: string): string => `"${address.replaceAll("&", "&amp;")}"`;

function figureSnippet(link: string): string {
  const script = new URL("mwt-figure.js", link).href;
  return `<script type="module" src=${quoted(script)}></script> <mwt-figure src=${quoted(link)}></mwt-figure>`;
}

function frameSnippet(link: string): string {
  return `<iframe src=${quoted(link)} title="MWT Lab" width="100%" height="490" style="border: 0" loading="lazy"></iframe>`;
}

function caveats(link: string): string {
  const isLocal = /^file:|^\w+:\/\/(localhost|127\.0\.0\.1|\[::1\])[:/]/.test(link);
  return [
    link.length > LONGEST_FOR_ANY_CHAT &&
      `At ${link.length.toLocaleString("en")} characters it is too long for some chat programs.`,
    isLocal &&
      "This address is on your own computer: others open the link by pasting it onto their copy of the page.",
  ]
    .filter(Boolean)
    .join(" ");
}

type LinksProps = { code: string; about: string; embeds?: boolean };

export function Links({ code, about, embeds = true }: LinksProps): JSX.Element {
  const { address } = useLab().host;
  const linkTo = (embed: boolean): string => (code && address?.linkTo(code, { embed })) ?? "";
  const link = linkTo(false);
  return (
    <>
      <p>{about}</p>
      {/* The one-file page has no figure's script beside it. */}
      {embeds && import.meta.env.MODE !== "one-file" && (
        <CopyField
          label="Figure, to embed in your own page"
          action="Copy snippet"
          text={link && figureSnippet(link)}
        />
      )}
      <div class="stack">
        <CopyField label="Link" action="Copy link" text={link} primary />
        {caveats(link) && <p class="note">{caveats(link)}</p>}
      </div>
      {embeds && (
        <CopyField
          label="Frame, for a site that allows no script"
          action="Copy frame"
          text={code && frameSnippet(linkTo(true))}
        />
      )}
    </>
  );
}

function ShareDialog({ onClose }: { onClose: () => void }): JSX.Element {
  const lab = useLab();
  const code = useSignal("");
  const fault = useSignal("");
  useEffect(() => {
    if (lab.doc.pointCount.value > MOST_POINTS_TO_TRY) return;
    encodeWork(lab, "code").then(
      (text) => (code.value = text),
      ({ message }: Error) => (fault.value = message),
    );
  }, [lab, code, fault]);
  const link = lab.host.address?.linkTo(code.value) ?? "";
  const fits = lab.doc.pointCount.value <= MOST_POINTS_TO_TRY && link.length <= LONGEST_LINK;
  const count = lab.doc.pointCount.value.toLocaleString("en");
  const lacking = new Intl.ListFormat("en-GB", { type: "disjunction" }).format(
    beyondLinks(lab.doc.problem.value.attributes),
  );
  const caveat = lacking && ` It has no room for the ${lacking} that came with the points.`;
  return (
    <Dialog title="Share" onClose={onClose}>
      {fits ? (
        <Links
          code={code.value}
          about={`Each of these holds the exact points, the settings, your own moves and the step on show.${caveat}`}
        />
      ) : (
        <p>{`These ${count} points are too many for a link, so share them as a file.`}</p>
      )}
      {fault.value && (
        <p class="fault" role="alert">
          {fault.value}
        </p>
      )}
      <div class="actions spread share-file">
        <p class="note">
          {fits
            ? `A file holds ${lacking ? "everything" : "the same"}, at any size.`
            : "It holds the exact points, the settings, your own moves and the step on show."}
        </p>
        <Button
          label="Save as a file"
          icon={Save}
          look={fits ? "outline" : "primary"}
          onClick={() => saveWork(lab)}
        />
      </div>
    </Dialog>
  );
}

export function ShareButton(): JSX.Element {
  return <DialogButton label="Share" icon={Share2} compact="narrow" opens={ShareDialog} />;
}

/** Stands in for the header inside another page's frame. */
export function EmbedBar({ address }: { address: Address }): JSX.Element {
  return (
    <header class="embed-bar">
      <h1>MWT Lab</h1>
      <a href={address.linkTo(address.hash())} target="_blank" rel="noopener">
        Open the full page
        <ArrowUpRight aria-hidden="true" />
      </a>
    </header>
  );
}
