/** A class that sends each step of its life: what happens in the high nibble, and to which object in the low one. */
export const TRACED = `struct Traced {
      int id;
      Traced(int id) : id(id) { send(0x10 + id); }
      Traced(const Traced &o) : id(o.id) { send(0x20 + id); }
      Traced(Traced &&o) : id(o.id) { o.id = 0; send(0x30 + id); }
      Traced &operator=(const Traced &o) { id = o.id; send(0x40 + id); return *this; }
      Traced &operator=(Traced &&o) { id = o.id; o.id = 0; send(0x50 + id); return *this; }
      ~Traced() { send(0xD0 + id); }
    };`;
