/** Every job, under the name by which the window asks for it. */
export * from './editing';
export * from './exporting';
export * from './files';
export * from './solving';
export * from './views';
