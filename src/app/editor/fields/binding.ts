import { useMessages } from '../../../i18n/react';
import { fieldName, type FieldPath, type Scenario } from '../../../scenario';
import { changeSetting } from '../../edits/edit';
import { useSession } from '../../edits/session';

/** A field of the draft: where it is, what it holds, and how it is set. */
export interface Binding<T> {
  path: FieldPath;
  value: T | undefined;
  /** `typed`: one key of a run of typing, which is undone as a whole. */
  onChange: (value: T | undefined, typed?: boolean) => void;
}

export interface SettingProps<T> extends Binding<T> {
  label: string;
  /** Flink's own name for it, or a few words. */
  hint?: string;
  /** Behind its section's "More" until it is set. */
  rare?: boolean;
}

export function bind<T>(
  path: FieldPath,
  value: T | undefined,
  change: (scenario: Scenario, value: T | undefined) => Scenario,
): Binding<T> {
  return {
    path,
    value,
    onChange: (next, typed) =>
      void changeSetting(String(path.at(-1)), (scenario) => change(scenario, next), {
        gesture: fieldName(path),
        separate: !typed,
      }),
  };
}

/** Binds the fields of one part of the draft, such as a window. Each takes the label of its own name. */
export function fieldsOf<Part extends object, Labels>(
  path: FieldPath,
  part: Part,
  labels: Labels,
  change: (scenario: Scenario, changes: NoInfer<Partial<Part>>) => Scenario,
): <Name extends keyof Part & keyof Labels & string>(
  name: Name,
) => Binding<NonNullable<Part[Name]>> & { label: Labels[Name] } {
  return (name) => ({
    ...bind([...path, name], part[name] ?? undefined, (scenario, value) =>
      change(scenario, { [name]: value } as Partial<Part>),
    ),
    label: labels[name],
  });
}

/** What is wrong with the draft at or under `path`, in words. */
export function useProblem(path: FieldPath): string | undefined {
  const words = useMessages('problems');
  const problem = useSession(({ problems }) =>
    problems.find((found) => path.every((part, index) => found.path[index] === part)),
  );
  const text = problem && words.cause(problem);
  return text && text.charAt(0).toUpperCase() + text.slice(1);
}
