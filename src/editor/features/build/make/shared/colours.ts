import type { MessageId } from '../../../../../messages/translate.ts';

/** Of card and of paint. */
export const COLOURS: Readonly<Record<string, MessageId>> = {
  '#e5484d': 'table.colors.red',
  '#ff9440': 'table.colors.orange',
  '#ffd43b': 'table.colors.yellow',
  '#9bd65a': 'make.colours.lightGreen',
  '#3da35a': 'table.colors.green',
  '#6fd0ee': 'table.colors.lightBlue',
  '#3f7fe0': 'table.colors.blue',
  '#9d6ff0': 'table.colors.violet',
  '#ff8fc2': 'table.colors.pink',
  '#96613a': 'make.colours.brown',
  '#2b2b33': 'make.colours.black',
  '#ffffff': 'make.colours.white',
};
