export const SWITCHES = {
  'Duff’s device': `
    static void copy(const char *from, int count) {
      int passes = (count + 3) / 4;
      switch (count % 4) {
        case 0: do { send(*from++);
        case 3:      send(*from++);
        case 2:      send(*from++);
        case 1:      send(*from++); } while (--passes > 0);
      }
    }
    void run(void) { copy("abcdefg", 7); copy("hijk", 4); copy("l", 1); }`,

  'a protothread': `
    #define BEGIN(t) switch ((t)->line) { case 0:
    #define YIELD(t) do { (t)->line = __LINE__; return 1; case __LINE__:; } while (0)
    #define END } return 0
    struct task { int line, row, column; };
    static int paint(struct task *t) {
      BEGIN(t);
      for (t->row = 0; t->row < 2; t->row++) {
        send(0x80 | t->row << 6);
        YIELD(t);
        for (t->column = 0; t->column < 2; t->column++) { send('a' + t->column); YIELD(t); }
      }
      END;
    }
    void run(void) { struct task t = {0}; while (paint(&t)) send(0); }`,

  'break and continue in a loop that was entered by a case': `
    static void from(int start) {
      int i = 5;
      switch (start) {
        case 0:
          for (i = 0; i < 8; i++) {
            send(i);
            case 1:
              if (i & 1) continue;
            case 2:
              if (i > 1) break;
              send(20);
          }
          send(30); break;
        default: send(40);
      }
    }
    void run(void) { for (int start = 0; start < 4; start++) from(start); }`,

  'cases in the branches of an if': `
    void run(void) {
      for (int n = 0; n < 4; n++) switch (n) {
          default:
            if (n == 3) {
              case 0: send(1);
            } else {
              send(2);
              case 1: send(3);
            }
            send(4);
        }
    }`,

  'a default in the middle, and no match': `
    void run(void) {
      for (int n = 0; n < 5; n++) {
        switch (n) {
          case 3: send(3);
          default: send(9);
          case 1: send(1); break;
          case 0: continue;
        }
        switch (n) {
          send(77);
          case 4: send(4);
        }
      }
    }`,

  'an inner switch keeps its own cases': `
    void run(void) {
      for (int n = 0; n < 6; n++) switch (n / 2) {
          case 0:
            switch (n) {
              case 1: send(1); break;
              case 2: send(99);
            }
            send(2);
          case 1: send(3); break;
          case 2:
            switch (n)
            default: send(4);
        }
    }`,

  'ranges, negative and wide cases': `
    static int kind(int64_t v) {
      switch (v) {
        case '0' ... '9': return 1;
        case -5 ... - 1: return 2;
        case 0x100000030: return 3;
        case 1000000: return 4;
      }
      return 0;
    }
    void run(void) {
      send(kind('0'));
      send(kind(':'));
      send(kind(-5));
      send(kind(0x100000030));
      send(kind(1000000));
      uint8_t b = 255;
      switch (b) {
        case -1: send(5); break;
        case 255: send(6);
      }
      switch (~0u) {
        case -1: send(7);
      }
    }`,

  'a declaration that the cases jump over': `
    void run(void) {
      for (int n = 0; n < 2; n++) switch (n) {
          static int calls = 5;
          int scratch;
          case 0:
            scratch = 1;
            send(scratch + calls++);
            break;
          case 1: scratch = 2; send(scratch + calls);
        }
    }`,
};
