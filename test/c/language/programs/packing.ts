export const PACKING = {
  'the header of a bitmap': `
    #pragma pack(push, 1)
    typedef struct { uint16_t magic; uint32_t size; uint8_t depth; int16_t height; } Header;
    #pragma pack(pop)
    typedef struct { uint16_t magic; uint32_t size; uint8_t depth; int16_t height; } Loose;
    static const uint8_t file[] = {'B', 'M', 1, 2, 3, 4, 24, 0xFE, 0xFF};
    void run(void) {
      const Header *h = (const Header *)file;
      send(sizeof(Header));
      send(sizeof(Loose));
      send(h->size >> 16);
      send(h->depth);
      send(h->height < 0);
    }`,

  'pushes nest, and an empty pack resets': `
    #pragma pack(2)
    struct two { char c; uint32_t w; };
    #pragma pack(push)
    #pragma pack(1)
    struct one { char c; uint32_t w; };
    #pragma pack(push, 4)
    struct four { char c; uint64_t w; };
    #pragma pack(pop)
    #pragma pack(pop)
    struct again { char c; uint32_t w; };
    #pragma pack()
    struct plain { char c; uint32_t w; };
    void run(void) {
      send(sizeof(struct two));
      send(sizeof(struct one));
      send(sizeof(struct four));
      send(sizeof(struct again));
      send(sizeof(struct plain));
    }`,

  'a packed command is sent as it lies': `
    struct __attribute__((packed)) window { uint8_t command; uint16_t from, to; };
    typedef struct { uint8_t command; uint32_t colour; } __attribute__((__packed__)) Fill;
    void run(void) {
      struct window w[2] = {{0x2A, 1, 0x13F}, {0x2B, 2, 0xEF}};
      w[1].to += 0x100;
      for (unsigned i = 0; i < sizeof w; i++) send(((uint8_t *)w)[i]);
      send(sizeof(Fill));
    }`,

  'packing does not reach into a member': `
    #include <stddef.h>
    struct inner { char c; uint32_t w; };
    #pragma pack(push, 1)
    struct outer { char c; struct inner in; char end; };
    #pragma pack(pop)
    struct holder { char c; struct outer o; uint16_t h; };
    void run(void) {
      send(offsetof(struct outer, in.w));
      send(sizeof(struct outer));
      send(offsetof(struct holder, o));
      send(offsetof(struct holder, h));
    }`,

  'one member is packed or aligned': `
    #include <stddef.h>
    struct some { char a; uint32_t b __attribute__((packed)); uint16_t c; };
    struct dma { char a; _Alignas(8) char b; char c __attribute__((aligned(4))); };
    struct __attribute__((packed, aligned(4))) both { char a; uint32_t b; };
    void run(void) {
      send(offsetof(struct some, c));
      send(sizeof(struct some));
      send(offsetof(struct dma, c));
      send(sizeof(struct dma));
      send(offsetof(struct both, b));
      send(sizeof(struct both));
    }`,

  'packed bit-fields cross their units': `
    struct __attribute__((packed)) pair { uint16_t first : 12, second : 12; };
    void run(void) {
      union {
        struct pair p;
        uint8_t bytes[3];
      } u = {{0xABC, 0x123}};
      send(sizeof u.p);
      for (int i = 0; i < 3; i++) send(u.bytes[i]);
      u.bytes[1] = 0xFF;
      send(u.p.second);
    }`,

  'the pragma as an operator, and a packed enumeration': `
    #define PACKED_BEGIN _Pragma("pack(push, 1)")
    #define PACKED_END _Pragma("pack(pop)")
    enum __attribute__((packed)) mode { TEXT, GRAPHIC = 200 };
    PACKED_BEGIN
    struct setting { enum mode mode; uint32_t value; };
    PACKED_END
    struct after { enum mode mode; uint32_t value; };
    void run(void) { send(sizeof(enum mode)); send(sizeof(struct setting)); send(sizeof(struct after)); }`,
};
