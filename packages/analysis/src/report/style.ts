export const REPORT_STYLE = `
:root { color: #24292f; background: white; font: 15px/1.5 system-ui, "DejaVu Sans", sans-serif; }
body { display: grid; grid-template-columns: 14rem minmax(0, 62rem); gap: 2.5rem;
  justify-content: center; margin: 0; padding: 2rem 1.5rem 4rem; }
nav { position: sticky; top: 2rem; align-self: start; font-size: 0.9rem; }
nav a { display: block; padding: 0.2rem 0; text-decoration: none; }
a { color: #0062a3; }
h1 { font-size: 1.7rem; margin: 0 0 0.75rem; overflow-wrap: anywhere; }
h2 { font-size: 1.25rem; margin: 2.5rem 0 0.25rem; padding-top: 1.25rem; border-top: 1px solid #d8dee4; }
h3 { font-size: 0.95rem; margin: 1.5rem 0 0.25rem; color: #57606a; }
h3::first-letter, dt::first-letter { text-transform: uppercase; }
p { margin: 0.25rem 0; max-width: 48rem; }
dl { display: grid; grid-template-columns: max-content 1fr; gap: 0.2rem 1.25rem; margin: 0; }
dt { color: #57606a; }
dd { margin: 0; overflow-wrap: anywhere; }
figure { margin: 1rem 0; overflow-x: auto; }
svg { max-width: 100%; height: auto; display: block; }
figcaption, .quiet { color: #57606a; font-size: 0.85rem; max-width: 48rem; }
.note { border-left: 3px solid #e69f00; background: #fff8e8; padding: 0.5rem 0.75rem; margin: 1rem 0; }
table { border-collapse: collapse; font-size: 0.85rem; margin-bottom: 0.4rem; }
caption { text-align: left; font-weight: 600; padding-bottom: 0.3rem; }
th, td { text-align: left; padding: 0.2rem 0.7rem; border-bottom: 1px solid #eaeef2; }
th { border-bottom-color: #8c959f; font-weight: 600; vertical-align: bottom; }
.number { text-align: right; font-variant-numeric: tabular-nums; }
@media (max-width: 56rem), print { body { display: block; } nav { display: none; } }
`;
