declare module '*.hex?raw' {
  const text: string;
  export default text;
}

declare module '*.logo?raw' {
  const text: string;
  export default text;
}
