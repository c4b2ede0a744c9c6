const PUTS = 'void text(const char *s) { while (*s) send(*s++); }\n';

export const CPP = {
  'constructors and member initialisers':
    'class A { public: A(int x, int y = 2); A() : A(7) { send(0); } void show() const; private: int a, b = 5, c{6}; const int d; }; A::A(int x, int y) : a(x), d{y} { send(a); } void A::show() const { send(a + b + c + this->d); } void run() { A p(1), q, r{3, 4}, s = A(8); p.show(); q.show(); r.show(); s.show(); (new A(9))->show(); }',
  'members that are objects and references':
    'struct Bus { int n = 0; void put(int b) { send(b + n++); } }; struct Lcd final { Bus &bus; Bus own, *other; explicit Lcd(Bus &b) noexcept : bus(b), other(&own) {} ~Lcd() = default; Lcd(const Lcd &) = delete; void go() { bus.put(1); other->put(1); } }; Bus bus; Lcd lcd(bus); void run() { lcd.go(); bus.put(1); }',
  overloads:
    'void f(char) { send(1); } void f(int) { send(2); } void f(uint8_t) { send(3); } void f(const char *) { send(4); } void f(double) { send(5); } void f(bool) { send(6); } void f(const uint8_t *, int = 0) { send(7); } void run() { uint8_t b[1] = {}; f(\'a\'); f(1); f(b[0]); f("s"); f(1.5f); f(true); f(b); f(b[0] + 1); f((short)1); }',
  'overloads on enums':
    'enum class Command : uint8_t { Clear = 1 }; enum Mode { Fast = 2 }; void f(uint8_t b) { send(b); } void f(Command c) { send(9); f(static_cast<uint8_t>(c)); } void f(Mode m) { send(8); f(uint8_t(m)); } void run() { f(Command::Clear); Mode m = Fast; f(m); f(Fast); }',
  references:
    'void up(int &x) { x++; } int t[2]; int &at(int i) { return t[i]; } void run() { int a = 1, &b = a; const int &c = 5; up(b); up(t[1]); at(0) = 7; at(1)++; auto &d = a; d += c; send(a); send(t[0]); send(t[1]); }',
  namespaces:
    'namespace a { int v = 1; void f() { send(v); } namespace b { int v = 2; } } namespace c::d { int v = 3; void f() { send(v); } } namespace { int w = 4; } namespace e = c::d; void run() { a::f(); c::d::f(); send(a::b::v); send(w); e::f(); }',
  'one name in several scopes':
    'namespace op { constexpr int clear = 1, mode = 2, home = 3; } namespace e { enum { mode = 4 }; } void home() { send(op::home); } struct A { int mode = 5; void clear() { send(op::clear); } void go() { clear(); home(); send(op::mode); send(e::mode); send(mode); } }; void run() { A().go(); }',
  'a wrapper with the name of what it calls':
    'namespace lcd { int abs(int x) { return ::abs(x) + 1; } int toupper(int c) { return std::toupper(c) + 1; } } void run() { send(lcd::abs(-2)); send(lcd::toupper(97)); }',
  'types of the same name':
    'struct A { struct Config { int x = 1; }; enum Mode { On = 2 }; Config c; }; struct B { struct Config { int y = 0, x = 3; }; enum Mode { On = 4 }; Config c; }; void run() { A a; B b; B::Config c; send(a.c.x); send(b.c.x); send(c.x); send(A::On); send(B::On); }',
  'constexpr and static members':
    'constexpr int twice(int x) { return 2 * x; } struct A { static constexpr uint8_t K = twice(4), T[] = {1, 2}; static const int L; static int n; static auto next() -> int { return ++n; } }; const int A::L = K + 1; int A::n; static_assert(A::K == 8, ""); void run() { char b[twice(2)]; A a; send(sizeof b); send(A::T[1]); send(a.L); A::next(); send(a.next()); if constexpr (A::K > 1) send(1); }',
  'enum classes':
    'enum class A : uint8_t { On = 4, Off }; enum struct B { Off = 1, On = Off + 1 }; constexpr A operator|(A a, B b) { return A(int(a) | int(b)); } void run() { send((int)A::Off); send(static_cast<int>(B::On)); send(uint8_t(A::On | B::Off)); switch (B::On) { case B::On: send(1); default:; } }',
  'range-for':
    'struct S { int a, b; }; void run() { int t[] = {1, 2}; for (auto &x : t) x *= 2; for (const int x : t) send(x); for (auto x : {7, 8}) send(x); S s[] = {{1, 2}, {3, 4}}; for (const auto &e : s) send(e.b); for (auto [a, b] : s) send(a + b); for (char c : "a") send(c); }',
  inheritance:
    'struct A { int a; A(int x) : a(x) {} void f() { send(a); } }; struct B : A { int b = 2; B() : A(1) {} void f() { A::f(); send(b); } }; struct C : public A { using A::A; }; void run() { B b; b.f(); A &a = b; a.f(); b.A::f(); C c(5); c.f(); }',
  'virtual calls':
    'struct A { virtual ~A() {} virtual void put(int) = 0; virtual int k() { return 1; } void go() { put(k()); } }; struct B : A { void put(int x) override { send(x); } }; struct C : B { int k() final { return 2; } }; struct Holder { C c; }; void run() { B b; Holder h; A *all[] = {&b, &h.c}; for (A *a : all) a->go(); }',
  'several bases':
    'struct A { int a = 1; }; struct B { int b = 2; virtual void f() { send(b); } void g() { f(); } }; struct C : A, B { int c = 3; void f() override { send(a + b + c); } }; void use(B &b) { send(b.b); } void run() { C c; c.g(); B *p = &c; send(p->b); p->f(); use(c); send(static_cast<C *>(p)->c); }',
  'function templates':
    'template <typename T> void all(T v) { for (unsigned i = 0; i < sizeof(T); i++) send(v >> 8 * i); } template <size_t N> void each(const uint8_t (&t)[N]) { for (size_t i = 0; i < N; i++) send(t[i]); } template <int K, class T = uint8_t> T plus(int x) { return x + K; } template <class E> constexpr auto raw(E e) { return static_cast<std::underlying_type_t<E>>(e); } enum class E : uint8_t { A = 3 }; void run() { all(uint16_t(0x102)); all<uint8_t>(3); const uint8_t t[] = {4, 5}; each(t); send(plus<255>(3) / 2); send(raw(E::A)); }',
  'class templates':
    'template <int N, class T = uint8_t> struct Pin { static constexpr int M = N * 2; T v[N]; static void set() { send(M); } void size(); }; template <int N, class T> void Pin<N, T>::size() { send(sizeof v); } template <class P, class Q> struct Lcd { Q q; void go() { P::set(); q.size(); } }; using Two = Pin<2, uint16_t>; void run() { Pin<1> a; Two b; a.size(); b.size(); Pin<3>::set(); Two::set(); send(Pin<4>::M); Lcd<Pin<5>, Two> l; l.go(); }',
  'a base that knows its heir':
    'template <class D> struct Base { void go() { static_cast<D *>(this)->put(1); } }; struct Lcd : Base<Lcd> { int k = 4; void put(int x) { send(x + k); } }; void run() { Lcd l; l.go(); }',
  'parameter packs':
    'template <class... A> void all(A... a) { const int t[] = {a...}; for (int x : t) send(x); send(sizeof...(a)); } template <class... A> void fold(A... a) { (send(a), ...); all(a...); } void run() { fold(1, 2, 3); }',
  'packs of template arguments':
    'namespace b { template <int N, int K = 1> struct Pin { static void set(int v) { send(N + K + v); } }; } template <class... P> struct Bus { static constexpr int width = sizeof...(P); static void put(int v) { ((P::set(v & 1), v >>= 1), ...); } }; template <int... V> void all() { (send(V), ...); send((V + ...)); } template <int N> constexpr int twice = 2 * N; template <class D> struct Lcd { template <bool B> static void go() { D::put(B + D::width); } static void both() { go<false>(); go<true>(); } }; using L = Lcd<Bus<b::Pin<2>, b::Pin<4>>>; auto run() -> void { L::both(); all<1, twice<3>>(); }',
  lambdas:
    'auto top = [](int x) { int y = x; if (y) { y++; } return y; }; void each(std::function<void(int)> f) { f(1); } struct A { int k = 5; void go() { [this] { send(k); }(); } }; void run() { int n = 1; auto add = [&](int x) -> int { return n += x; }; add(2); send(n); each([n](int x) { send(x + n); }); A().go(); send(top(1)); }',
  operators:
    'struct Pin { int v = 0; Pin &operator=(int x) { send(v = x); return *this; } operator int() const { return v; } Pin &operator<<(int x) { send(x); return *this; } int operator[](int i) { return i + v; } void operator()(int x) { send(x + 1); } void operator+=(int x) { v += x; } }; void run() { Pin p; p = 3; p << 1 << 2; p += 2; send(p[1]); p(7); int x = p; send(x); send(p + 1); }',
  destructors:
    'struct Guard { int n; Guard(int x) : n(x) { send(n); } ~Guard() { send(n + 8); } }; int f() { Guard a(1), b(2); return 3; } void run() { { Guard g(4); send(0); } send(f()); }',
  'members in braces':
    'struct L { struct Pins { uint8_t a, b; } pins; uint8_t z[3] = {1}; union { uint8_t raw; struct { uint8_t low : 4, high : 4; }; } r{}; bool ok = false; L(const Pins &p) : pins(p) {} explicit operator bool() const { return ok; } }; void run() { L l({1, 2}); send(l.pins.b); send(l.z[2]); l.r.high = 1; send(l.r.raw); if (l) send(9); if (!l) send(unsigned(8)); }',
  aggregates:
    'struct C { int a = 1, b = 2; }; void f(const C &c = {}) { send(c.a + c.b); } C make() { return {5, 6}; } void run() { C c{3}; f(c); f(); f({4, 4}); f(C{.a = 7}); f(make()); uint8_t z{}; send(z); c = {}; f(c); }',
  'std::array':
    'template <size_t N> void all(const std::array<uint8_t, N> &a) { for (size_t i = 0; i < N; i++) send(a[i]); } void run() { std::array<uint8_t, 3> a{1, 2}, b = {{4, 5, 6}}; auto c = b; c[0] = 9; all(a); all(b); send(c.size()); send(*c.data()); send(c.at(1)); send(c.back()); a.fill(7); std::copy(b.begin(), b.end() - 1, a.begin()); all(a); std::array d{1, 2}; send(std::size(d)); }',
  'std::vector':
    'void all(const std::vector<uint8_t> &v) { for (auto b : v) send(b); } struct A { std::vector<uint8_t> v; }; void run() { std::vector<uint8_t> v{1, 2}, w(2, 7); v.push_back(3); v[0] = 4; v.insert(v.end(), w.begin(), w.end()); all(v); all({5, 6}); auto c = v; c.clear(); c.push_back(8); send(v.size()); send(v.data()[0]); A a; send(a.v.empty()); a.v.resize(2); all(a.v); }',
  'std::initializer_list':
    'void all(std::initializer_list<uint8_t> l) { send(l.size()); for (auto b : l) send(b); send(*l.begin()); } void run() { all({1, 2, 3}); all({4}); }',
  'std::string': `${PUTS}void all(const std::string &s) { for (char c : s) send(c); } void view(std::string_view s) { send(s.size()); } void run() { std::string s = "ab", t; t += s; t += 'c'; t[0] = 'x'; all(s + t + std::to_string(12)); text(t.substr(1, 1).c_str()); send(s == "ab"); send(s != t); send(t.empty()); all(std::string(2, '-')); view("abc"); s = "q"; s.append("r"); s.push_back('s'); all(s); }`,
  'smart pointers':
    'struct A { int k; A(int x) : k(x) {} void f() { send(k); } }; void run() { auto a = std::make_unique<A>(1); std::shared_ptr<A> b(new A(2)); std::unique_ptr<A> c = std::move(a); c->f(); b.get()->f(); A *d = new A{3}; d->f(); delete d; send(std::min<int>(4, 5)); send(std::clamp(9, 1, 6)); }',
  'newer syntax': `${PUTS}[[nodiscard]] inline int f() noexcept { return 1'0; } void run() { if (int x = f(); x > 1 and not false) send(x); text(R"x(a"
b)x"); try { send(5 bitor 2); } catch (...) { send(0); } int *p = nullptr; send(p == nullptr); }`,
};
