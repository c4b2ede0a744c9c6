export const MEMBER_POINTERS = {
  'a menu of fields': `
    struct Settings { uint8_t contrast = 1, backlight = 2; int volume = 3; };
    uint8_t Settings::*const fields[] = {&Settings::backlight, &Settings::contrast};
    void run() {
      Settings s, *p = &s;
      for (auto field : fields) {
        s.*field += 10;
        send(p->*field);
      }
      int Settings::*v = &Settings::volume;
      send(s.*v);
    }`,

  'a state machine': `
    struct Ui {
      typedef void (Ui::*State)();
      State state = &Ui::splash;
      int ticks = 0;
      void splash() { send(1); state = &Ui::menu; }
      void menu() { send(2); if (++ticks == 2) state = nullptr; }
    };
    void run() { Ui ui; while (ui.state) { send(ui.state == &Ui::menu); (ui.*ui.state)(); } }`,

  'a pointer to a virtual function dispatches': `
    struct Gfx { virtual void clear() { send(1); } virtual void show() { send(2); } void plain() { send(3); } };
    struct Oled : Gfx { void show() override { send(4); } void plain() { send(5); } };
    void run() {
      void (Gfx::*steps[])() = {&Gfx::clear, &Gfx::show, &Gfx::plain};
      Oled o;
      Gfx g, *p = &o;
      for (auto step : steps) {
        (p->*step)();
        (g.*step)();
      }
    }`,

  'a member of a second base': `
    struct Bus { int speed = 1; };
    struct Text { int column = 2; int where() const { return column; } };
    struct Lcd : Bus, Text { int row = 3; int line() const { return row; } };
    void run() {
      Lcd lcd; int Lcd::*field = &Text::column; int (Lcd::*get)() const = &Text::where;
      lcd.*field = 8; send((lcd.*get)());
      auto back = static_cast<int (Text::*)() const>(&Lcd::line); Text &text = lcd; send((text.*back)());
    }`,

  'null is not the first field': `
    struct Point { int x, y; };
    int Point::*unset;
    void run() {
      int Point::*p = &Point::x;
      send(p != nullptr);
      send(!unset);
      send(p == &Point::y);
      p = {};
      send(p == unset);
    }`,

  'an overloaded member is chosen by the type of the pointer': `
    struct Lcd {
      void put(int) { send(1); }
      void put(char) { send(2); }
      void put(int) const { send(3); }
      static void reset() { send(4); }
    };
    void run() {
      Lcd l;
      void (Lcd::*a)(char) = &Lcd::put;
      void (Lcd::*b)(int) const = &Lcd::put;
      void (*c)() = &Lcd::reset;
      (l.*a)(1);
      (l.*b)(1);
      c();
    }`,

  'a member as a template argument': `
    struct Lcd { int base; void put(int b) { send(base + b); } };
    struct Handler { void *object; void (*call)(void *, int); };
    template <class T, void (T::*Method)(int)> Handler bound(T &t) {
      return {&t, [](void *o, int v) { (static_cast<T *>(o)->*Method)(v); }};
    }
    template <auto Field, class T> auto &fieldOf(T &t) { return t.*Field; }
    void run() {
      Lcd lcd{16};
      Handler h = bound<Lcd, &Lcd::put>(lcd);
      fieldOf<&Lcd::base>(lcd) *= 2;
      h.call(h.object, 1);
    }`,

  'the class and the arguments are deduced': `
    struct Font {
      uint8_t widths[2] = {5, 6};
      int measure(int count, int gap) { return count * (widths[1] + gap); }
    };
    template <class T, class R, class... A> R invoke(T &t, R (T::*method)(A...), A... a) { return (t.*method)(a...); }
    template <class T, class M> int sizeOf(M T::*) { return sizeof(M); }
    void run() {
      Font f;
      send(invoke(f, &Font::measure, 3, 1));
      send(sizeOf(&Font::widths));
      send((f.*&Font::widths)[0]);
    }`,
};
