// The values of a form. They have the shape of the method's declaration: an object for a group,
// an array for a list, and { text, isExample, isKept } for a field.

export const isField = (node) => node.kind === "value" || node.kind === "choice";

export const pathOf = (path, name) => (path ? `${path}.${name}` : name);

const isGroup = (data) => typeof data === "object" && data !== null && !Array.isArray(data);

/** Their order does not matter, nor does a list around one value. */
export const isSameSetting = (one, other) => sortedText(one) === sortedText(other);

function sortedText(setting = []) {
  const parts = isGroup(setting) ? Object.entries(setting).map(([name, each]) => [name, sortedText(each)]) : [setting].flat();
  return JSON.stringify(parts.sort());
}

/** The keys of a group or, where groups are told apart by their type, of the chosen one. */
export function keysOf(node, type) {
  if (node.kind === "group") return node.keys;
  const tags = Object.keys(node.groups);
  const { keys } = node.groups[type] ?? node.groups[tags[0]];
  const tag = { ...keys.find((key) => key.name === "type"), words: tags, isTag: true };
  return [tag, ...keys.filter((key) => key.name !== "type")];
}

function asText(data) {
  if (Array.isArray(data)) return `[${data.map(asText).join(", ")}]`;
  if (!isGroup(data)) return String(data ?? "");
  return `{${Object.entries(data).map(([name, each]) => `${name}: ${asText(each)}`).join(", ")}}`;
}

/** The paths of the data that the declaration has no place for. */
export function leftOut(node, data) {
  const left = [];
  valuesFrom(node, data, false, left);
  return left;
}

export function valuesFrom(node, data, isExample = false, left = [], path = "") {
  if (isField(node)) return { text: asText(data ?? (node.isTag ? node.words[0] : "")), isExample };
  if (node.item) {
    const entries = [data ?? []].flat();
    if (node.kind === "loadCases" && !entries.length) entries.push({});
    return entries.map((entry) => valuesFrom(node.item, entry, isExample, left, path));
  }
  const given = isGroup(data) ? data : {};
  if (data != null && given !== data) left.push(path);
  const keys = keysOf(node, given.type);
  for (const name of Object.keys(given)) {
    if (!keys.some((key) => key.name === name)) left.push(pathOf(path, name));
  }
  const own = (key) => valuesFrom(key, given[key.name], isExample, left, pathOf(path, key.name));
  return Object.fromEntries(keys.map((key) => [key.name, own(key)]));
}

/**
 * What is filled in, or undefined. An empty entry of a list stays, and so does an empty group that
 * is required if `asksForMissing`: the errors then stand at the fields.
 */
export function dataFrom(node, values, options = {}) {
  if (isField(node)) {
    const isLeftOut = options.withoutExample && values.isExample && !node.isTag;
    return (!isLeftOut && values.text.trim()) || undefined;
  }
  if (node.item) {
    const entries = values.map((entry) => dataFrom(node.item, entry, options));
    if (node.kind === "loadCases" && entries.length === 1) return entries[0];
    const isUntouched = options.withoutExample && fieldsOf(node, values).every(isNotTyped);
    if (!entries.length || isUntouched) return undefined;
    return entries.map((entry) => entry ?? (isField(node.item) ? "" : {}));
  }
  const filled = keysOf(node, values.type?.text)
    .map((key) => [key.name, dataFrom(key, values[key.name], options)])
    .filter(([, data]) => data !== undefined);
  const stays = filled.length || (options.asksForMissing && node.isRequired);
  return stays && (!node.name || node.isRequired || hasText(node, values))
    ? Object.fromEntries(filled)
    : undefined;
}

const hasText = (node, values) => fieldsOf(node, values).some(({ value }) => value.text.trim());

const isNotTyped = ({ value }) => value.isExample || !value.text;

/** Each field below a node, as { key, value, path }. */
export function fieldsOf(node, values, path = "") {
  if (isField(node)) return [{ key: node, value: values, path }];
  if (node.item) {
    return values.flatMap((entry, i) => fieldsOf(node.item, entry, entryPath(node, values, path, i)));
  }
  return keysOf(node, values.type?.text).flatMap((key) =>
    fieldsOf(key, values[key.name], pathOf(path, key.name)),
  );
}

/** A lone load case is written without a list around it. */
export const entryPath = (node, entries, path, index) =>
  node.kind === "loadCases" && entries.length === 1 ? path : `${path}[${index}]`;
