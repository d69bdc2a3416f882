import type { DetailedHTMLProps, HTMLAttributes } from 'react';
import type { SpecimenProps, SpecimenTag } from './jsx.js';

type SpecimenElements = {
  [Tag in SpecimenTag]: SpecimenProps<Tag> &
    Omit<
      DetailedHTMLProps<HTMLAttributes<HTMLElementTagNameMap[Tag]>, HTMLElementTagNameMap[Tag]>,
      keyof SpecimenProps<Tag>
    >;
};

declare module 'react' {
  namespace JSX {
    // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- merges the elements into React's own map
    interface IntrinsicElements extends SpecimenElements {}
  }
}
