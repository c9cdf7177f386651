// `@wc/units/internal/zod` is for the other built packages, and may change in any release. So its
// types export nothing. In your own code, import "zod".
export {};
