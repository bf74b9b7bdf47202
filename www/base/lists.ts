/** The list with the item added, or taken out if it was there. */
export function toggled<Item>(
  items: readonly Item[],
  item: Item,
  same: (a: Item, b: Item) => boolean = Object.is,
): Item[] {
  const others = items.filter((other) => !same(other, item));
  return others.length < items.length ? others : [...items, item];
}
