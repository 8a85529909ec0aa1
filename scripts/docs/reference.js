import ts from 'typescript';

const SECTIONS = {
  'matchers/objects': 'Objects',
  'matchers/collections': 'Collections',
  'matchers/values': 'Values, kinds and order',
  'matchers/text': 'Text',
  'matchers/logic': 'Logic',
  'matchers/unwrapping': 'Unwrapping',
  'matchers/files': 'Files, from the `/fs` entry',
  '': 'Functions',
};

const INTRODUCTION = `# Matcher reference

Generated from the TSDoc by \`npm run docs\`. Import everything from your adapter, such as \`@matchwise/vitest\`.

Each native form also works under \`.not\`, \`.resolves\` and \`.rejects\`, and as \`expect.toX(…)\` and \`expect.not.toX(…)\`.
\`@matchwise/core\` exports each as a plain function \`(received, ...arguments) => { pass, message }\`.`;

/** The page of every export and native form, from the TSDoc of the source. */
export function matcherReference(root) {
  const { options } = ts.getParsedCommandLineOfConfigFile(`${root}tsconfig.json`, {}, ts.sys);
  const paths = ['vitest/src/index', 'core/src/fs', 'core/src/native/signatures'].map(
    (name) => `${root}packages/${name}.ts`,
  );
  const program = ts.createProgram(paths, options);
  const checker = program.getTypeChecker();
  const [index, files, signatures] = paths.map((path) =>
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

  const nativeForms = checker
    .getDeclaredTypeOfSymbol(signatures.find(({ name }) => name === 'NativeNames'))
    .getProperties();
  const functions = [...index, ...files]
    .map((symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol))
    .filter((symbol) => symbol.valueDeclaration && !nativeForms.some(({ name }) => name === symbol.name))
    .sort((a, b) => a.name.localeCompare(b.name, 'en'));
  const sectionOf = (symbol) =>
    Object.keys(SECTIONS).find((folder) => symbol.valueDeclaration.getSourceFile().fileName.includes(folder));

  return `${[
    INTRODUCTION,
    '## Native forms',
    ...nativeForms.map((symbol) => entry(symbol.name, symbol)),
    ...Object.entries(SECTIONS).flatMap(([folder, title]) => [
      `## ${title}`,
      ...functions.filter((symbol) => sectionOf(symbol) === folder).map((symbol) => entry(callOf(symbol), symbol)),
    ]),
  ].join('\n\n')}\n`;
}
