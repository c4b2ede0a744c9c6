export const HEAP = {
  'calloc clears, and blocks do not overlap': `
    #include <stdlib.h>
    #include <string.h>
    void run(void) {
      uint8_t *a = malloc(4); uint16_t *b = calloc(3, sizeof *b);
      memset(a, 0xAA, 4); b[1] = 0x1234;
      for (int i = 0; i < 6; i++) send(((uint8_t *)b)[i]);
      send(a[3]); free(a); free(b); free(NULL);
    }`,

  'realloc keeps the contents': `
    #include <stdlib.h>
    void run(void) {
      uint8_t *log = NULL; int room = 0;
      for (int n = 0; n < 20; n++) { if (n == room) log = realloc(log, room = room * 2 + 1); log[n] = n * n; }
      log = realloc(log, 16);
      send(log[0]); send(log[6]); send(log[15]); free(log);
    }`,

  'a sorted list through a pointer to a pointer': `
    #include <stdlib.h>
    struct item { struct item *next; int key; };
    static void insert(struct item **at, int key) {
      while (*at && (*at)->key < key) at = &(*at)->next;
      struct item *made = malloc(sizeof *made);
      *made = (struct item){*at, key};
      *at = made;
    }
    void run(void) {
      struct item *list = NULL;
      for (int i = 1; i < 6; i++) insert(&list, i * 3 % 7);
      while (list) {
        struct item *next = list->next;
        send(list->key);
        free(list);
        list = next;
      }
    }`,

  'a flexible array member': `
    #include <stdlib.h>
    #include <string.h>
    struct packet { uint16_t address; uint8_t length, bytes[]; };
    void run(void) {
      struct packet *p = malloc(sizeof *p + 3);
      p->length = 3; memcpy(p->bytes, "abc", 3);
      send(sizeof *p); for (int i = 0; i < p->length; i++) send(p->bytes[i]);
      free(p);
    }`,

  'rows that are allocated one by one': `
    #include <stdlib.h>
    #include <string.h>
    void run(void) {
      char **rows = malloc(3 * sizeof *rows);
      for (int r = 0; r < 3; r++) { rows[r] = strdup("row0"); rows[r][3] += r; }
      char *top = rows[0]; memmove(rows, rows + 1, 2 * sizeof *rows); rows[2] = top;
      for (int r = 0; r < 3; r++) { send(rows[r][3]); free(rows[r]); }
      free(rows);
    }`,

  'memory that is freed can be had again': `
    #include <stdlib.h>
    void run(void) {
      unsigned sum = 0;
      for (int i = 0; i < 20000; i++) {
        uint8_t *frame = malloc(1024);
        if (!frame) break;
        frame[1023] = i;
        sum += frame[1023];
        free(frame);
      }
      send(sum >> 8);
      send(sum >> 16);
    }`,

  'a handle finds its container': `
    #include <stddef.h>
    #include <stdlib.h>
    struct panel { void (*draw)(struct panel *); };
    struct st7789 { int gap; struct panel base; };
    static struct st7789 *owner(struct panel *p) {
      return (struct st7789 *)((char *)p - offsetof(struct st7789, base));
    }
    static void draw(struct panel *p) { send(owner(p)->gap); }
    static void create(int gap, struct panel **out) {
      struct st7789 *s = calloc(1, sizeof *s);
      s->gap = gap;
      s->base.draw = draw;
      *out = &s->base;
    }
    void run(void) { struct panel *p; create(40, &p); p->draw(p); free(owner(p)); }`,
};
