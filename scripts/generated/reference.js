import ts from 'typescript';

const SECTIONS = {
  'matchers/objects': 'Objects',
  'matchers/collections': 'Collections',
  'matchers/values': 'Values, kinds and order',
  'matchers/text': 'Text and formats',
  'matchers/mocks': 'Mocks',
  'matchers/logic': 'Logic',
  'matchers/unwrapping': 'Unwrapping',
  'matchers/files': 'Files, from the `/fs` entry',
  '': 'Functions',
};

const INTRODUCTION = `Import everything from your adapter, such as \`@matchwise/vitest\`. \`npm run generate\` writes this page from the TSDoc.

Each native form also works under \`.not\`, \`.resolves\` and \`.rejects\`, and as \`expect.toX(…)\` and \`expect.not.toX(…)\`.
\`@matchwise/core\` exports each as a plain function \`(received, ...arguments) => { pass, message }\`.`;

/** The page of every export and native form, from the TSDoc of the source. */
export function matcherReference(root) {
  const { options } = ts.getParsedCommandLineOfConfigFile(`${root}tsconfig.json`, {}, ts.sys);
  const paths = ['vitest/src/index', 'core/src/fs', 'core/src/adapter/native-table'].map(
    (name) => `${root}packages/${name}.ts`,
  );
  const program = ts.createProgram(paths, options);
  const checker = program.getTypeChecker();
  const [index, files, [table]] = paths.map((path) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(path))),
  );

  function entry(heading, symbol) {
    const text = ts.displayPartsToString(symbol.getDocumentationComment(checker));
    const example = symbol.getJsDocTags(checker).find(({ name }) => name === 'example');
    if (!text || !example) throw new Error(`${symbol.name} needs TSDoc with an @example.`);
    return `### \`${heading}\`\n\n${text}\n\n\`\`\`ts\n${ts.displayPartsToString(example.text)}\n\`\`\``;
  }

  function callOf(symbol) {
    const [{ parameters }] = checker.getTypeOfSymbol(symbol).getCallSignatures();
    const names = parameters.map(({ name, valueDeclaration: { dotDotDotToken, questionToken } }) =>
      dotDotDotToken ? `...${name}` : questionToken ? `${name}?` : name,
    );
    // The first patterns of a list have names of their own only for the compiler.
    return `${symbol.name}(${names[0] === 'first?' ? '...patterns' : names.join(', ')})`;
  }

  const nativeForms = checker.getTypeOfSymbol(table).getProperties();
  const functions = [...index, ...files]
    .map((symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol))
    .filter((symbol) => symbol.valueDeclaration && !nativeForms.some(({ name }) => name === symbol.name))
    .sort((a, b) => a.name.localeCompare(b.name, 'en'));
  const sectionOf = (symbol) =>
    Object.keys(SECTIONS).find((folder) => symbol.valueDeclaration.getSourceFile().fileName.includes(folder));

  const sections = [
    ['Native forms', nativeForms.map((symbol) => [symbol.name, symbol])],
    ...Object.entries(SECTIONS).map(([folder, title]) => [
      title,
      functions.filter((symbol) => sectionOf(symbol) === folder).map((symbol) => [callOf(symbol), symbol]),
    ]),
  ];

  function row([heading, symbol]) {
    const text = ts.displayPartsToString(symbol.getDocumentationComment(checker)).replace(/\s+/g, ' ');
    const anchor = heading
      .toLowerCase()
      .replace(/[^\w ]/g, '')
      .replaceAll(' ', '-');
    return `| [\`${heading}\`](#${anchor}) | ${/^.*?\.(?= [A-Z`]|$)/.exec(text)[0].replaceAll('|', '\\|')} |`;
  }

  const overview = sections.flatMap(([title, members]) => [`| **${title}** | |`, ...members.map(row)]);
  return `${[
    '# Matcher reference',
    ['| Name | Matches, or does |', '| --- | --- |', ...overview].join('\n'),
    INTRODUCTION,
    ...sections.flatMap(([title, members]) => [
      `## ${title}`,
      ...members.map(([heading, symbol]) => entry(heading, symbol)),
    ]),
  ].join('\n\n')}\n`;
}
