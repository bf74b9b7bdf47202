export { checkCertificate, exportCertificate, isCertificate } from "./certificate.tsx";
export { whyNoCertificate } from "./Offer.tsx";
