declare module '*.tex' {
  const mathMl: string;
  export default mathMl;
}
