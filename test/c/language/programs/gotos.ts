export const GOTOS = {
  'a ladder of clean-ups': `
    static int begin(int failing) {
      send(1); if (failing == 1) goto out;
      send(2); if (failing == 2) goto release_bus;
      send(3); if (failing == 3) goto release_pins;
      return 0;
    release_pins: send(12);
    release_bus: send(11);
    out: return -failing;
    }
    void run(void) { for (int i = 0; i < 4; i++) send(begin(i)); }`,

  'a long loop made of goto': `
    void run(void) {
      unsigned n = 0, sum = 0;
    top:
      sum += n * n;
      if (++n % 2500 == 0) send(sum >> 8);
      if (n < 10000) goto top;
      send(sum >> 24);
    }`,

  'out of nested loops': `
    void run(void) {
      int x, y;
      for (y = 0; y < 5; y++) {
        for (x = 0; x < 5; x++) {
          if (x > y) goto next_row;
          if (x * y == 6) goto found;
          send(x);
        }
      next_row:;
      }
      send(99);
    found:
      send(x);
      send(y);
    }`,

  'into the middle of a loop': `
    void run(void) {
      int i = 0;
      goto first;
      for (; i < 3; i++) {
        send(',');
      first:
        send('a' + i);
      }
      goto inside;
      while (i < 2) {
        send(1);
      inside:
        send(2);
        i -= 2;
        if (i < 0) break;
      }
    }`,

  'from one branch into the other': `
    static void put(int n) {
      if (n < 0) {
        send('-');
        n = -n;
        goto digits;
      } else if (n == 0) {
      blank:
        send(' ');
      } else {
        send('+');
      digits:
        if (n > 9) goto blank;
        send('0' + n);
      }
    }
    void run(void) { put(-3); put(0); put(4); put(-12); }`,

  'a scanner whose states jump to each other': `
    void run(void) {
      const char *p = "a%12b%%c"; int n;
    text: if (!*p) return; if (*p == '%') { p++; n = 0; goto number; } send(*p++); goto text;
    number:
      switch (*p) {
        case '%': send(*p++); goto text;
        case '1':
        case '2': n = n * 10 + *p++ - '0'; goto number;
      }
      send(n); goto text;
    }`,

  'an initialiser runs each time that it is passed': `
    void run(void) {
      int pass = 0;
    again:;
      int level = 5;
      uint8_t row[3] = {1};
      static int kept = 5;
      send(level++ + row[2]++);
      send(kept++);
      if (++pass < 3) goto again;
    }`,

  'labels belong to their function, apart from other names': `
    static int done(int done) { if (done) goto done; return 1; done: return 2; }
    void run(void) { goto done; send(0); { done: send(done(0)); } send(done(1)); }`,

  'computed goto': `
    void run(void) {
      static const void *const steps[] = {&&end, &&command, &&repeat};
      const uint8_t script[] = {1, 0x38, 2, 3, 0x20, 1, 0x0C, 0}, *p = script;
      goto *steps[*p++];
    command: send(*p++); goto *steps[*p++];
    repeat: for (int n = *p++; n--;) send(*p); p++; goto *steps[*p++];
    end: send(0xFF);
    }`,
};
