// A header of a large library that has nothing to do with displays, among its kin.

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const hex = (value) => `0x${value.toString(16).padStart(2, '0')}`;

/** Full of text that looks like a sign of a display or a bus, to a search for substrings and bytes. */
const part = (index) => `
/// Copyright 2004. Inspired by the wire format, this is displayed twice despite the spill.
enum Relocation${index} { ${times(64, (code) => `R${index}_${code} = ${hex(code)}`).join(', ')} };
enum Flags${index} { ${times(8, (bit) => `F${index}_${bit} = ${hex(1 << bit)}`).join(', ')} };
#define OBJECT_${index}_ID ${1600 + index}

class Lowering${index} {
public:
  /// The name to display in a remark. Spilling is dispatched to the target, whose displacement is a bitwise sum.
  const char *getDisplayName() const { return Name; }
  unsigned getBitWidth() const { return IsPinned ? calcMask(Disp) : getLCMType(Disp); }
  bool intersectWith(const Twine &Other, unsigned SpillSlot) const { return CalcDistance(Other) < SpillSlot; }

private:
  const char *Name;
  unsigned Disp;
  bool IsPinned;
};
`;

const FOLDERS = ['ADT', 'Analysis', 'CodeGen', 'IR', 'MC', 'Support'];
const pathOf = (index) => `kit/${FOLDERS[index % FOLDERS.length]}/Part${index}.h`;

/** 230 KB, as the largest of LLVM's and OpenSSL's are, with 40 of its 600 kin included. */
export function libraryHeader() {
  const includes = times(40, (index) => `#include "${pathOf(index)}"\n`).join('');
  return {
    name: 'include/kit/CodeGen/Lowering.h',
    text: `${includes}#define VERSION 0x000064\n${times(130, part).join('')}`,
    files: Object.fromEntries(times(600, (index) => [`include/${pathOf(index)}`, part(1000 + index)])),
    before: '#define VERSION ',
    values: [100, 200],
    isSilent: true,
  };
}
