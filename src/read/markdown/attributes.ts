export interface Attributes {
  id: string | undefined;
  classes: string[];
  values: Map<string, string>;
}

const attribute = /\s*(?:([#.])([^\s{}="']+)|([\w-]+)(?:=(?:"([^"]*)"|'([^']*)'|([^\s"'{}]*)))?)(?=\s|$)/y;

/** Reads `#id .class key=value key="a b"`. Returns `undefined` if the text holds anything else. */
export function parseAttributes(text: string): Attributes | undefined {
  const attributes: Attributes = { id: undefined, classes: [], values: new Map() };
  const source = text.trim();
  attribute.lastIndex = 0;
  while (attribute.lastIndex < source.length) {
    const match = attribute.exec(source);
    if (!match) return undefined;
    const [, sigil, name = "", key = "", double, single, bare] = match;
    if (sigil === "#") attributes.id = name;
    else if (sigil === ".") attributes.classes.push(name);
    else attributes.values.set(key, double ?? single ?? bare ?? "");
  }
  return attributes;
}
