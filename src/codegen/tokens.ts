import type { Code } from './generate';

export type TokenKind = 'comment' | 'string' | 'number' | 'keyword' | 'watermark' | 'plain';

export interface Token {
  kind: TokenKind;
  text: string;
}

const JAVA_KEYWORDS =
  'boolean|byte|class|double|extends|final|for|if|implements|import|int|long|new|null|private|public|return|static|this|throws?|transient|void';

/** Enough for the code that we write: no comment or string of ours spans lines. SQL's keywords are its capitals. */
const PATTERNS: Record<Code['language'], RegExp> = {
  java: new RegExp(
    String.raw`(?<comment>//.*)|(?<string>"(?:[^"\\]|\\.)*"|'.')|(?<watermark>\b\w*Watermark(?!Job)\w*)|(?<keyword>\b(?:${JAVA_KEYWORDS})\b|@\w+)|(?<number>\b\d[\w.]*)`,
    'g',
  ),
  sql: /(?<comment>--.*)|(?<string>'(?:[^']|'')*')|(?<watermark>\bWATERMARK FOR\b)|(?<keyword>\b[A-Z][A-Z_]+\b)|(?<number>\b\d+)/g,
};

/** A line cut into pieces to colour. */
export function tokensOf(line: string, language: Code['language']): Token[] {
  const tokens: Token[] = [];
  let done = 0;
  for (const { 0: text, index, groups } of line.matchAll(PATTERNS[language])) {
    const kind = Object.keys(groups!).find((name) => groups![name] !== undefined) as TokenKind;
    tokens.push({ kind: 'plain', text: line.slice(done, index) }, { kind, text });
    done = index + text.length;
  }
  return [...tokens, { kind: 'plain' as const, text: line.slice(done) }].filter((token) => token.text !== '');
}
