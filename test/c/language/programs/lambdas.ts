import { TRACED } from './traced';

export const LAMBDAS = {
  'a copy is taken when the lambda is made': `
    void run() {
      int x = 1, y = 1;
      auto f = [x, &y] {
        send(x);
        send(y);
      };
      auto g = [=] { send(x + y); };
      x = y = 5;
      f();
      g();
    }`,

  'a mutable lambda has state, and its copy has its own': `
    void run() {
      int n = 0;
      auto next = [n]() mutable { return ++n; };
      next();
      auto other = next;
      next();
      send(next());
      send(other());
      send(n);
    }`,

  'defaults with exceptions': `
    void run() {
      int a = 1, b = 2, c = 3;
      auto f = [=, &b]() mutable {
        a += 10;
        b += a + c;
      };
      auto g = [&, c] { a += c; };
      c = 50;
      f();
      g();
      send(a);
      send(b);
    }`,

  'captures with initialisers': `
    #include <utility>
    ${TRACED}
    void run() {
      Traced t(1);
      int x = 4;
      auto f = [own = std::move(t), &r = x, x = x * 2] { r += x + own.id; };
      f();
      f();
      send(x);
    }`,

  'a captured object is copied and destroyed with the closure': `
    ${TRACED}
    void run() { Traced t(1), unused(5); { auto f = [=] { send(t.id); }; auto g = f; g(); } send(0); }`,

  'this, and a copy of the object': `
    struct Lcd {
      int column = 1;
      void put(int b) const { send(column + b); }
      auto live() { return [this](int b) { put(b); column++; }; }
      auto implicit() { return [=] { return column; }; }
      auto frozen() { return [*this] { put(0); }; }
    };
    void run() {
      Lcd lcd;
      auto a = lcd.live();
      auto b = lcd.implicit();
      auto c = lcd.frozen();
      lcd.column = 10;
      a(1);
      send(b());
      c();
    }`,

  'a closure outlives its maker': `
    auto scaler(int factor) { int offset = factor + 1; return [=](int v) { return v * factor + offset; }; }
    template <class F, class G> auto then(F f, G g) { return [=](int v) { return g(f(v)); }; }
    void run() {
      auto twice = scaler(2), thrice = scaler(3);
      send(twice(5));
      send(thrice(5));
      send(then(twice, thrice)(1));
    }`,

  'a menu of plain function pointers': `
    int contrast = 5;
    struct Item { char key; void (*action)(); };
    const Item menu[] = {{'+', [] { contrast++; }}, {'-', [] { contrast -= 2; }}, {'?', [] { send(contrast); }}};
    void run() {
      for (char key : "++?-?")
        for (auto &item : menu)
          if (item.key == key) item.action();
      auto p = +[](int v) { return v + 1; };
      p = [](int v) { return v + 2; };
      send(p(1));
    }`,

  'a line drawn through a callback': `
    template <class Plot> void line(int x1, int y1, Plot &&plot) {
      for (int x = 0, y = 0, error = x1 / 2; x <= x1; x++) {
        plot(x, y);
        if ((error -= y1) < 0) {
          y++;
          error += x1;
        }
      }
    }
    void run() {
      uint8_t columns[6] = {};
      int dots = 0;
      line(5, 3, [&](int x, int y) {
        columns[x] |= 1 << y;
        dots++;
      });
      for (auto c : columns) send(c);
      send(dots);
    }`,

  'generic lambdas': `
    void run() {
      auto size = [](const auto &v) { send(sizeof v); };
      auto each = [](auto f, auto... values) { (f(values), ...); };
      each(size, 'a', short(1), 1.0);
      auto digits = [](auto &self, int n) -> void { if (n > 9) self(self, n / 10); send('0' + n % 10); };
      digits(digits, 407);
    }`,

  'lambdas within lambdas': `
    void run() {
      int a = 1, b = 2;
      auto outer = [a, &b](int c) mutable {
        auto inner = [&a, b, c] { a += b + c; };
        b = 20;
        inner();
        inner();
        return a;
      };
      send(outer(3)); send(outer(0)); send(a); send(b);
    }`,

  'called on the spot, with its own result type': `
    int cells[2];
    void run() {
      const uint8_t mask = [] { uint8_t m = 0; for (int i = 0; i < 8; i += 3) m |= 1 << i; return m; }();
      [](int i) -> int & { return cells[i]; }(1) = 6;
      constexpr auto square = [](int n) { return n * n; };
      char buffer[square(3)];
      send(mask); send(cells[1]); send(sizeof buffer); send([](int v = 300) -> uint8_t { return v; }() / 2);
    }`,

  'statics and constants need no capture': `
    int global = 1;
    void run() {
      static int calls;
      const int rows = 4;
      int table[2] = {1, 2};
      auto f = [table] { return ++calls + global + rows + table[1]; };
      global = 10;
      table[1] = 50;
      f();
      send(f());
      send(calls);
    }`,

  'lambdas as bases': `
    template <class... F> struct Overloaded : F... { using F::operator()...; };
    template <class... F> Overloaded(F...) -> Overloaded<F...>;
    template <class F> struct Defer { F f; ~Defer() { f(); } };
    template <class F> Defer(F) -> Defer<F>;
    void run() {
      int n = 7;
      Defer last{[&] { send(n); }};
      Overloaded put{[n](int v) { send(v + n); }, [&n](const char *s) { n = *s; }};
      put("a");
      put(1);
    }`,
};
