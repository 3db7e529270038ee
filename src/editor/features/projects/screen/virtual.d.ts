declare module 'virtual:playable-page' {
  const page: string;
  export default page;
}
