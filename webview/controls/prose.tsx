/** A number with its unit or its factor, and the name that it is set equal to. */
const QUANTITY =
  /((?:\b[A-Z]\w* = )?(?:[≥=] )?\d[\d./]*(?: × \d+)? (?:[mµk]?(?:V|s|Hz|Ω)|MHz|MΩ|°C|%|bias|duty)(?!\w))/;

/** Text that never breaks between a number and its unit. The spaces stay plain, for whoever copies it. */
export const Prose = ({ text }: { text: string }) => (
  <>
    {text.split(QUANTITY).map((part, at) =>
      at % 2 === 0 ? (
        part
      ) : (
        <span key={at} class="quantity">
          {part}
        </span>
      ),
    )}
  </>
);
