import type { ComponentProps, ReactElement } from 'react';

/** A radio button or a checkbox, with its label. */
export function Choice({ children, ...input }: ComponentProps<'input'>): ReactElement {
  return (
    <label className="flex min-h-8 cursor-pointer items-center gap-2 has-disabled:cursor-default has-disabled:opacity-50">
      <input {...input} className="size-4.5 accent-ink" />
      {children}
    </label>
  );
}
