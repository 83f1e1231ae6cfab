/** Whether an address is a path that starts at the file where it stands. */
export const isRelative = (address: string): boolean => !/^(?:[a-z][a-z\d+.-]*:|[/#?]|$)/i.test(address);

/** An address without its query and its anchor. */
export const pathIn = (address: string): string => address.split(/[?#]/, 1).join("");
