/** Lists the files that this tool wrote in a site's folder. It never deletes or overwrites any other. */
export const OWNED_LIST = ".jsonpath-compare-files";
