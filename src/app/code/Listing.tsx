import { ChevronDown, ChevronRight } from 'lucide-react';
import { Fragment, useState, type ReactElement } from 'react';
import type { Code } from '../../codegen/code';
import { codeCatalogue } from '../../i18n/catalogues';
import { useMessages } from '../../i18n/react';
import { FollowingFrame } from './FollowingFrame';
import { ListingLine } from './ListingLine';

interface ListingProps {
  code: Code;
  /** The indices of the lines to light. The first is kept in view. */
  lit: number[];
  /** The width at which four spaces of indentation are drawn. */
  indentStep: number;
}

export function Listing({ code, lit, indentStep }: ListingProps): ReactElement {
  const words = useMessages(codeCatalogue);
  const [showsImports, setShowsImports] = useState(false);
  const imports = code.lines.flatMap((line, index) => (line.text.startsWith('import ') ? [index] : []));
  const Chevron = showsImports ? ChevronDown : ChevronRight;

  return (
    <FollowingFrame
      label={code.fileName}
      follow={lit.map((index) => index + 1)[0]}
      className="py-2 font-mono leading-normal"
    >
      {code.lines.map((line, index) => (
        // oxlint-disable-next-line react/no-array-index-key -- a line's place is its identity
        <Fragment key={index}>
          {index === imports[0] && (
            <button
              type="button"
              aria-expanded={showsImports}
              onClick={() => setShowsImports(!showsImports)}
              className="ml-[4.5ch] flex min-h-6 items-center gap-1 rounded-md bg-sunken pr-2 pl-1 text-muted select-none hover:text-ink"
            >
              <Chevron aria-hidden size="1em" />
              {words.imports(imports.length)}
            </button>
          )}
          {(showsImports || !imports.includes(index)) && (
            <ListingLine
              number={index + 1}
              text={line.text}
              language={code.language}
              isLit={lit.includes(index)}
              indentStep={indentStep}
            />
          )}
        </Fragment>
      ))}
    </FollowingFrame>
  );
}
