// A line that goes from a report, or changes, breaks someone's program. After adding to an API, update the reports:
//   npm test -- tools/release/test/api.test.ts --update
import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { buildProgram } from "../../../packages/cli/src/program.js";
import { PACKAGES } from "./repository.js";

const entriesOf = ({ path, manifest }) =>
  Object.entries(manifest.exports).flatMap(([subpath, { types }]) =>
    types ? { name: join(manifest.name, subpath), file: join(path, types) } : [],
  );

const files = PACKAGES.flatMap(entriesOf).map(({ file }) => file);
const program = ts.createProgram(files, { module: ts.ModuleKind.NodeNext, strict: true, types: [] });
const checker = program.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true });

const resolved = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
const exportsOf = (file) => checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)));
const exported = new Set(files.flatMap(exportsOf).map(resolved));
const print = (node) =>
  printer
    .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
    .replace(/\s+/g, " ")
    .replace(/^(export |declare )+/, "");

const isPublic = (node) =>
  !(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private) &&
  !(node.name && ts.isPrivateIdentifier(node.name)) &&
  !ts.getJSDocTags(node).some(({ tagName }) => tagName.text === "internal");

/** With those of its bases that have no entry of their own. */
function membersOf(declaration) {
  const bases = (declaration.heritageClauses ?? [])
    .flatMap(({ types }) => types)
    .flatMap(({ expression }) => checker.getSymbolAtLocation(expression) ?? [])
    .map(resolved);
  const hidden = bases.filter((base) => !exported.has(base)).flatMap(({ declarations }) => declarations);
  const ours = hidden.filter((base) => base.members && !base.getSourceFile().fileName.includes("node_modules"));
  return [...declaration.members.filter(isPublic).map(print), ...ours.flatMap(membersOf)];
}

function describeExport(symbol, folder) {
  const declarations = resolved(symbol).declarations.filter(isPublic);
  const isHere = (node) => node.getSourceFile().fileName.startsWith(folder);
  return declarations.flatMap((declaration) => {
    // A function that is passed on by name is written out, so that moving it to another package changes no line.
    const isPassedOn = ts.isFunctionDeclaration(declaration) && symbol.declarations.some(isHere);
    if (!isHere(declaration) && !isPassedOn) return `export { ${symbol.name} }`;
    if (!declaration.members) return print(declaration);
    const kind = ts.SyntaxKind[declaration.kind].replace("Declaration", "").toLowerCase();
    const clauses = [...(declaration.typeParameters ?? []), ...(declaration.heritageClauses ?? [])].map(print);
    const members = [...new Set(membersOf(declaration))].sort().map((line) => `  ${line}`);
    return [[kind, symbol.name, ...clauses.map((clause) => clause.trim())].join(" "), ...members];
  });
}

test.each(PACKAGES.filter((each) => entriesOf(each).length > 0))(
  "the API of $manifest.name is as reported",
  async (each) => {
    const sections = entriesOf(each).map(({ name, file }) => {
      const symbols = exportsOf(file).sort((a, b) => (a.name < b.name ? -1 : 1));
      return [`# ${name}`, "", ...symbols.flatMap((symbol) => describeExport(symbol, each.path)), ""].join("\n");
    });
    await expect(sections.join("\n")).toMatchFileSnapshot(`../api/${each.folder}.txt`);
  },
);

test("the commands and flags of covey are as reported", async () => {
  const covey = buildProgram();
  const lines = [covey, ...covey.commands].flatMap((command) => [
    `${command.name()} ${command.usage()}`,
    ...command.options.map(({ flags }) => `  ${flags}`),
  ]);
  await expect(`${lines.join("\n")}\n`).toMatchFileSnapshot("../api/cli.txt");
});
