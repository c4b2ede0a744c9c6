export const VARIABLE_ARRAYS = {
  'a transfer with room for its control byte': `
    #include <string.h>
    static void data(const char *bytes, int count) {
      uint8_t buffer[count + 1];
      buffer[0] = 0x40;
      memcpy(buffer + 1, bytes, count);
      for (unsigned i = 0; i < sizeof buffer; i++) send(buffer[i]);
    }
    void run(void) { data("a", 1); data("hello", 5); }`,

  'the size is fixed at the declaration': `
    void run(void) {
      int n = 3;
      uint16_t line[n++];
      typedef char Row[n];
      n = 50;
      Row row;
      send(sizeof line);
      send(sizeof row);
      send(sizeof(char[n++]));
      send(n);
    }`,

  'a matrix as a parameter': `
    static void transpose(int rows, int columns, uint8_t from[rows][columns], uint8_t to[][rows]) {
      for (int r = 0; r < rows; r++)
        for (int c = 0; c < columns; c++) to[c][r] = from[r][c];
      send(sizeof *from);
    }
    void run(void) {
      int w = 3, h = 2;
      uint8_t a[2][3] = {{1, 2, 3}, {4, 5, 6}}, b[w][h];
      transpose(h, w, a, b);
      for (int i = 0; i < w * h; i++) send(b[i / h][i % h]);
      send(sizeof b);
    }`,

  'a pointer to rows': `
    void run(void) {
      uint8_t frame[12];
      for (int i = 0; i < 12; i++) frame[i] = i;
      for (int width = 2; width < 5; width++) {
        uint8_t(*row)[width] = (void *)frame, (*first)[width] = row;
        row += 2;
        send((*row)[1]);
        send(row - first);
      }
    }`,

  'each pass gives its array back': `
    void run(void) {
      unsigned sum = 0;
      for (int i = 0; i < 20000; i++) {
        uint8_t line[1000 + i % 7];
        line[999] = i;
        if (i & 1) continue;
        sum += line[999] + sizeof line;
      }
      send(sum);
      send(sum >> 8);
      send(sum >> 16);
    }`,

  'each call has its own': `
    static void triangle(int n) {
      if (!n) return;
      int row[n];
      for (int i = 0; i < n; i++) row[i] = n * 16 + i;
      int after = n;
      triangle(n - 1);
      send(row[n - 1]);
      send(after);
    }
    void run(void) { triangle(4); }`,
};
