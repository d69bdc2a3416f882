import type { DetailedHTMLProps, HTMLAttributes } from 'react';
import type { SpecimenProps, SpecimenTableProps, SpecimenTag } from './jsx.js';

type Props<Tag extends SpecimenTag> = Tag extends 'specimen-table' ? SpecimenTableProps : SpecimenProps<Tag>;

type SpecimenElements = {
  [Tag in SpecimenTag]: Props<Tag> &
    Omit<DetailedHTMLProps<HTMLAttributes<HTMLElementTagNameMap[Tag]>, HTMLElementTagNameMap[Tag]>, keyof Props<Tag>>;
};

declare module 'react' {
  namespace JSX {
    // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- merges the elements into React's own map
    interface IntrinsicElements extends SpecimenElements {}
  }
}
