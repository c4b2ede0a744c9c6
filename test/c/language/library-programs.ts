// Programs whose bytes are compared with those of g++ and its own library, as C++17.

/** The headers that they need. */
export const LIBRARY_HEADERS = [
  ...'algorithm array atomic bitset cfloat climits cmath deque functional initializer_list iterator limits'.split(' '),
  ...'map memory numeric optional queue stack string string_view tuple type_traits utility vector'.split(' '),
];

const TEXT = "void text(const char *s) { while (*s) send(*s++); send('|'); }\n";
const ALL = 'template <class C> void all(const C &items) { for (auto x : items) send(x); send(0xFF); }\n';
const SHOW = `${TEXT}void show(const std::string &s) { text(s.c_str()); }\n`;
const NUMBER = `${TEXT}void number(double x) { char b[40]; snprintf(b, sizeof b, "%.9g", x); text(b); }\n`;
const NOISY =
  'struct Noisy { int n; Noisy(int x) : n(x) { send(n); } virtual ~Noisy() { send(0x80 | n); } virtual int get() { return n; } };\n';

/** Each of `calls` is what follows the buffer in a call of sprintf. */
const formatting = (...calls) =>
  `${TEXT}void run() { char b[200]; ${calls.map((call) => `send(sprintf(b, ${call})); text(b);`).join(' ')} }`;

const LIBC = {
  'copying strings': `${TEXT}void run() { char b[12]; text(strcat(strcpy(b, "ab"), "cd")); text(strncat(b, "efg", 2)); memset(b, 'x', 11); b[11] = 0; strncpy(b, "hello", 2); text(b); strncpy(b, "a", 3); send(b[2]); send(b[3]); send(stpcpy(b, "abcde") - b); memmove(b + 1, b, 3); text(b); char *d = strdup(b), *e = strndup(b, 2); text(d); text(e); free(d); free(e); send(strnlen(b, 3)); }`,
  'comparing strings':
    'send(strcmp("a", "b") < 0); send(strcmp("ab", "a") > 0); send(strcmp("\\xE4", "a") > 0); send(strncmp("abc", "abd", 2)); send(strcasecmp("aB", "Ab")); send(strncasecmp("aBx", "Aby", 3) < 0); send(memcmp("a\\0b", "a\\0c", 3) < 0);',
  'searching strings':
    'const char *s = "one two one"; send(strchr(s, \'e\') - s); send(strchr(s, 0) - s); send(!strchr(s, \'z\')); send(strrchr(s, \'o\') - s); send(strstr(s, "two") - s); send(strstr(s, "") - s); send(!strstr(s, "ones")); send(strspn(s, "neo")); send(strcspn(s, "wt")); send(strpbrk(s, "wx") - s); send(!strpbrk(s, "x")); send((const char *)memchr(s, \' \', 9) - s);',
  'splitting strings': `${TEXT}void run() { char a[] = ",a,,b c,", b[] = "x,,y", *rest = b; for (char *t = strtok(a, ", "); t; t = strtok(NULL, ", ")) text(t); send(!strtok(NULL, ",")); while (char *t = strsep(&rest, ",")) text(t); }`,
  'classes of characters':
    'for (int c = -1; c < 256; c++) { send(!isalpha(c) | !isdigit(c) << 1 | !isspace(c) << 2 | !isupper(c) << 3 | !ispunct(c) << 4 | !iscntrl(c) << 5 | !isgraph(c) << 6 | !isxdigit(c) << 7); send(toupper(c)); send(tolower(c)); }',
  'the time as text': `${TEXT}void run() { struct tm t = {7, 5, 21, 3, 8, 124, 2, 246}; char b[80]; send(strftime(b, sizeof b, "%H:%M:%S %I%p %e.%m.%y %j %%", &t)); text(b); strftime(b, sizeof b, "%A %B %F %c %u", &t); text(b); send(strftime(b, 5, "%R", &t)); }`,
  'the heap':
    'uint8_t *p = (uint8_t *)calloc(3, 1); p[1] = 7; p = (uint8_t *)realloc(p, 40); send(p[0]); send(p[1]); p = (uint8_t *)realloc(p, 2); send(p[1]); free(p); free(NULL); p = (uint8_t *)realloc(NULL, 1); send(*p = 3);',
  'abs and div':
    'send(abs(-3)); send(labs(-4)); send(std::abs(-2.5) * 2); div_t d = div(-7, 2); send(d.quot); send(d.rem);',
  'qsort and bsearch':
    'int order(const void *a, const void *b) { return *(const short *)a - *(const short *)b; } void run() { short t[] = {300, -1, 7, 7, 2}, key = 2; qsort(t, 5, sizeof *t, order); for (short x : t) send(x); send((short *)bsearch(&key, t, 5, sizeof *t, order) - t); key = 3; send(!bsearch(&key, t, 5, sizeof *t, order)); }',
  'text to numbers': `${NUMBER}void run() { char *end; const char *all[] = {" -12x", "+0x1f", "017", "0x", "z", "", "9"}; for (const char *s : all) { number(strtol(s, &end, 0)); text(end); number(strtol(s, NULL, 36)); number(atoi(s)); } number(strtoll("-99999999999999999999", NULL, 10)); number(strtoull("-1", NULL, 10)); const char *reals[] = {"1.5e3x", "-.5", "5.", ".", "1e", "2E-2", "-inf"}; for (const char *s : reals) { number(strtod(s, &end)); text(end); } }`,
  'printf of integers': formatting(
    '"%d|%5d|%-5d|%05d|%+d|% d|%i", -1, 42, 42, -42, 7, 7, INT_MIN',
    '"%u|%x|%X|%o|%#x|%#o|%#x|%#o|%#06x", -1, -1, 0xabc, 8, 255, 8, 0, 0, 1',
    '"%.3d|%8.3d|%08.3d|%.0d|%+u|%hhd|%hu|%-05d", 5, -5, 5, 0, 5, 200, -1, 3',
    '"%ld|%lu|%lld|%llx|%zu", -100000L, 4000000000UL, LLONG_MIN, ~0ULL, sizeof(short)',
    '"%*d|%*d|%.*d|%0*d", 4, 1, -4, 2, 3, 3, 3, 4',
  ),
  'printf of text': formatting(
    '"%s|%5s|%-5s|%.2s|%.*s|%.0s", "ab", "ab", "ab", "abc", 1, "xy", "z"',
    "\"%c|%3c|%-3c|100%%\", 'a', 'b', 'c'",
  ),
  'printf of floats': formatting(
    '"%f|%.0f|%.0f|%#.0f|%6.2f|%-7.1f|%+07.2f|%.2f|%lf", 1.5, 0.5, 1.5, 2.0, 3.14159, -0.04, 1.005, 0.125, -0.0',
    '"%e|%.1E|%.0e|%#.0e|%12.3e", 12345.678, 0.00012, 9.6, 1.0, -1e100',
    '"%g|%g|%g|%g|%g|%.3g|%#g|%G|%g|%.0g", 100000.0, 1e6, 0.0001, 0.00001, 0.0, 999.6, 1.5, 1e-10, 2.5, 25.0',
    '"%f|%05f|%F|%.1f", INFINITY, -INFINITY, INFINITY, 1e22',
  ),
  'snprintf cuts': `${TEXT}int format(char *b, const char *f, ...) { va_list a; va_start(a, f); int n = vsnprintf(b, 4, f, a); va_end(a); return n; } void run() { char b[4] = "zz"; send(snprintf(b, 0, "a")); text(b); send(snprintf(b, 1, "a")); text(b); send(format(b, "%d%s", 12, "abc")); text(b); }`,
  sscanf: `${NUMBER}void run() { int a = 0, b = 0, n = 0; uint8_t h[2] = {0, 9}; char s[8], t[8], c = 0; float f = 0; double d = 0; send(sscanf("12:-3 ff abc 1.5 2e1", "%d:%d %hhx %2s%c %f %lf%n", &a, &b, h, s, &c, &f, &d, &n)); send(a); send(b); send(h[0]); send(h[1]); text(s); send(c); number(f + d); send(n); send(sscanf("123456 k=v9,", "%2d%*2d%i %[^=]=%[a-z0-9]", &a, &b, s, t)); send(a); send(b); text(s); text(t); send(sscanf("", "%d", &a)); send(sscanf("x", "%d", &a)); send(sscanf("1;2", "%d,%d", &a, &b)); }`,
  rounding: `${NUMBER}void run() { const double all[] = {0.5, 1.5, 2.5, -0.5, -2.5, -2.4, 0.49999999999999994, 7}; for (double x : all) { number(round(x)); number(rint(x)); number(floor(x)); number(ceilf(x)); number(trunc(x)); number(lround(x)); } }`,
  'functions of reals': `${NUMBER}void run() { number(sin(M_PI / 6)); number(atan2(1, -1)); number(pow(2, 10)); number(sqrtf(2)); number(std::sqrt(2.0f)); number(std::sqrt(2)); number(log10(1000)); number(fmod(-7, 3)); number(fmin(NAN, 1)); number(fmax(2, 1)); number(copysign(2, -0.0)); double whole; number(modf(-2.25, &whole)); number(whole); int e; number(frexp(48, &e)); number(ldexp(3, e)); send(isnan(sqrt(-1))); send(std::isinf(1e308 * 10)); send(isfinite(1.0)); }`,
  limits: `${NUMBER}void run() { number(INT_MIN); number(UINT_MAX); number(CHAR_MAX); number(INT16_MIN); number(UINT64_MAX); number(FLT_EPSILON); number(DBL_MAX); number(std::numeric_limits<int8_t>::min()); number(std::numeric_limits<int32_t>::max()); number(std::numeric_limits<uint16_t>::max()); number(std::numeric_limits<float>::lowest()); send(std::numeric_limits<int>::digits); send(std::numeric_limits<uint8_t>::digits10); }`,
  "GCC's built-ins":
    'send(__builtin_popcount(0xF0F1)); send(__builtin_clz(0x100)); send(__builtin_ctz(0x100)); send(__builtin_clzll(1)); send(__builtin_ffs(0)); send(__builtin_ffs(12)); send(__builtin_parity(7)); send(__builtin_bswap16(0x1234)); send(__builtin_bswap32(0x12345678) >> 8); send(__builtin_bswap64(0x1122334455667788));',
};

const UTILITIES = {
  'move, forward and swap':
    'void f(int &) { send(1); } void f(int &&) { send(2); } template <class T> void pass(T &&x) { f(std::forward<T>(x)); } void run() { int a = 3, b = 4; pass(a); pass(5); f(std::move(a)); std::swap(a, b); send(a); send(std::exchange(b, 9)); send(b); int p[2] = {1, 2}, q[2] = {3, 4}; std::swap(p, q); send(p[1]); }',
  'std::pair':
    "std::pair<int, uint8_t> make() { return {1, 2}; } void run() { auto [a, b] = make(); send(a); send(b); std::pair<int, int> p = std::make_pair(1, 'a'), z; send(p.second); send(z.first); send(z < p); send(p == p); send(std::get<1>(p)); }",
  'std::tuple':
    'std::tuple<int, char, bool> make() { return {1, 2, true}; } void run() { auto t = make(); std::get<0>(t) = 5; int a; char b; std::tie(a, b, std::ignore) = t; send(a); send(b); send(std::get<2>(t)); send(std::tuple_size<decltype(t)>::value); send(t == std::make_tuple(5, 2, true)); send(make() < t); std::tie(a, b) = std::make_pair(7, 8); send(b); send(std::apply([](int x, int y) { return x - y; }, std::make_tuple(9, 2))); }',
  'bindings to a tuple and an array':
    'auto [a, b, c] = std::make_tuple(1, 2, 3); send(a + b * c); std::array<int, 2> t{4, 5}; auto &[x, y] = t; y = 6; send(x); send(t[1]);',
  'std::optional':
    'struct P { int x, y; }; std::optional<int> half(int x) { if (x & 1) return std::nullopt; return x / 2; } void run() { send(half(3).has_value()); send(half(3).value_or(9)); if (auto h = half(8)) send(*h); std::optional<P> p; send(!p); p = P{1, 2}; auto q = p; p->y = 3; send(q.value().y); p.reset(); send(p == std::nullopt); std::optional<uint8_t> n = 4; send(n == 4); n = {}; send(n != 4); n.emplace(6); send(*n); }',
  'type traits':
    'enum class E : uint16_t { A }; struct B {}; struct D : B {}; void run() { send(std::is_same<int, std::decay_t<const int &>>::value); send(std::is_same_v<std::decay_t<char[2]>, char *>); send(std::is_integral_v<const uint8_t>); send(std::is_integral_v<float>); send(std::is_floating_point_v<double>); send(std::is_signed_v<int8_t>); send(std::is_unsigned_v<B>); send(std::is_enum_v<E>); send(std::is_class_v<D>); send(std::is_pointer_v<int *const>); send(std::is_base_of_v<B, D>); send(std::is_convertible_v<D *, B *>); send(std::is_convertible_v<E, int>); send(sizeof(std::underlying_type_t<E>)); send(sizeof(std::conditional_t<false, char, short>)); send(std::make_unsigned_t<int8_t>(-1) > 0); send(sizeof(std::common_type_t<char, double>)); send(std::extent_v<int[3]>); }',
  'enable_if and tags':
    'template <class T> std::enable_if_t<std::is_integral<T>::value> f(T) { send(1); } template <class T> std::enable_if_t<!std::is_integral<T>::value> f(T) { send(2); } void g(std::true_type) { send(3); } void g(std::false_type) { send(4); } void run() { f(1); f(1.5); g(std::is_pointer<int>()); g(std::is_pointer<int *>{}); }',
  'std::index_sequence':
    'template <size_t... I> void each(std::index_sequence<I...>) { (send(I * 2), ...); } void run() { each(std::make_index_sequence<4>{}); each(std::index_sequence_for<int, char>()); }',
  'std::function':
    'int twice(int x) { return 2 * x; } void run() { std::function<int(int)> f; send(!f); f = twice; send(f(2)); int n = 1; f = [n](int x) mutable { return n += x; }; f(1); auto g = f; f(1); send(f(0)); send(g(0)); f = nullptr; send(f == nullptr); std::function<void(int &)> up = [](int &x) { return ++x; }; up(n); send(n); std::ref(n).get()++; send(n); }',
  'std::bind':
    'struct Lcd { int base = 16; void put(int a, int b) { send(base + a - b); } }; void add(int &to, int n) { to += n; } void run() { using namespace std::placeholders; Lcd lcd; std::function<void(int, int)> f = std::bind(&Lcd::put, &lcd, _2, std::placeholders::_1); lcd.base = 32; f(1, 5); int n = 1; auto g = std::bind(add, std::ref(n), 2); g(); g(); send(n); std::invoke(&Lcd::put, lcd, 2, 1); }',
  'std::unique_ptr': `${NOISY}struct Heir : Noisy { Heir() : Noisy(7) {} int get() override { return 8; } }; void run() { auto a = std::make_unique<Noisy>(1); std::unique_ptr<Noisy> b = std::move(a); send(a == nullptr); b.reset(new Noisy(2)); b = std::make_unique<Heir>(); send(b->get()); send((*b).n); auto t = std::make_unique<uint8_t[]>(3); t[1] = 5; send(t[0] + t[1]); b = nullptr; send(!b); }`,
  'std::shared_ptr': `${NOISY}void run() { auto a = std::make_shared<Noisy>(1); { auto b = a; send(a.use_count()); send(a == b); } send(a.use_count()); std::shared_ptr<Noisy> c = std::make_unique<Noisy>(2); c = a; a.reset(); send(c->get()); send(a == nullptr); }`,
  'std::atomic':
    'std::atomic<int> n{1}; std::atomic_bool flag(false); n++; n += 3; send(n); send(n.fetch_sub(2)); send(n.load(std::memory_order_relaxed)); flag = true; send(flag.exchange(false)); int expected = 0; send(n.compare_exchange_strong(expected, 9)); send(n.compare_exchange_strong(expected, 9)); send(n);',
  'std::bitset': `${SHOW}void run() { std::bitset<10> b(0x25); b.set(9).reset(0).flip(1); b[3] = true; show(b.to_string()); send(b.count()); send(b.test(2)); send((b >> 2).to_ulong()); show((~b << 3 & std::bitset<10>("1111100000")).to_string('.', '#')); send(b.any()); send(b.set().all()); send(b == 0x3FF); }`,
};

const CONTAINERS = {
  'std::array': `${ALL}void run() { std::array<uint8_t, 3> a{1, 2, 3}, b{}; send(a == b); b = a; send(a == b); b.fill(4); a.swap(b); all(a); for (auto i = b.rbegin(); i != b.rend(); ++i) send(*i); send(std::get<1>(b)); int t[] = {5, 6}; send(std::size(t)); send(std::end(t)[-1]); send(*std::next(std::begin(b))); send(std::distance(b.begin(), b.end())); }`,
  'changing a vector': `${ALL}void run() { std::vector<int> v(3, 7), w(2); all(w); v.insert(v.begin() + 1, 1); v.insert(v.begin(), 2, 5); v.insert(v.end() - 1, {8, 9}); all(v); send(*v.erase(v.begin() + 1, v.begin() + 3)); v.erase(v.begin()); v.pop_back(); all(v); v.resize(6, 2); w = v; send(w == v); v = {1}; for (int i = 0; i < 4; i++) v.push_back(v[0]); all(v); w.assign(2, 3); all(w); v = std::move(w); send(v.size()); }`,
  'a vector of objects': `${NOISY}${SHOW}struct P { int x, y; }; void run() { std::vector<std::unique_ptr<Noisy>> v; for (int i = 1; i < 4; i++) v.push_back(std::make_unique<Noisy>(i)); v.erase(v.begin()); send(v.front()->n); std::vector<std::string> s{"a", "b"}; s.emplace_back(2, 'c'); s.insert(s.begin(), "z"); for (auto &x : s) show(x); std::vector<std::vector<int>> grid(2, std::vector<int>(2, 1)); grid[0][1] = 5; send(grid[1][1]); std::vector<P> p; p.push_back({1, 2}); send(p.back().y); }`,
  queues: `${ALL}void run() { std::deque<int> d{1, 2}; d.push_front(3); d.push_back(4); d.pop_front(); all(d); std::queue<int> q; std::stack<int> s; for (int x : d) { q.push(x); s.push(x); } for (; !q.empty(); q.pop(), s.pop()) { send(q.front()); send(s.top()); } }`,
  'std::map': `${SHOW}void run() { std::map<int, std::string> m{{3, "c"}, {1, "a"}}; std::string &b = m[2]; m[0] = "z"; b = "b"; send(m.insert({1, "x"}).second); m.emplace(5, "e"); for (const auto &[k, v] : m) { send(k); show(v); } send(m.count(4)); send(m.find(4) == m.end()); send(m.lower_bound(4)->first); send(m.upper_bound(2)->first); send(m.erase(2)); auto copy = m; for (auto i = m.begin(); i != m.end();) if (i->first & 1) i = m.erase(i); else ++i; send(m.size()); show(copy.at(3)); send(copy.rbegin()->first); std::map<std::string, int> n; n["b"]++; n["a"] += 2; n["b"]++; show(n.begin()->first); send(n["b"]); }`,
  'changing a string': `${SHOW}void run() { std::string s("hello", 4); s.insert(0, "<").append(2, '!').replace(1, 1, "HH"); show(s); s.erase(0, 1); s.erase(s.begin() + 1); s.pop_back(); show(s); s += s; s.resize(12, '.'); show(s); s.insert(0, 2, ' '); s.resize(4); show("[" + s + ']'); s = s.substr(2); show(std::string(s.rbegin(), s.rend())); s = 'x'; show('y' + s); s.erase(0); send(s.empty()); }`,
  'searching a string':
    'std::string s = " one two "; send(s.find("two")); send(s.find(\'o\', 2)); send(s.find("x") == std::string::npos); send(s.rfind(\'o\')); send(s.rfind("o", 6)); send(s.find_first_of("tw")); send(s.find_first_not_of(\' \')); send(s.find_last_not_of(" ")); send(s.compare(1, 3, "one")); send(s < "a"); send(" one two " == s); send(s != s);',
  'strings and numbers': `${SHOW}void run() { show(std::to_string(-5) + std::to_string(7U) + std::to_string(1.5f) + std::to_string(uint8_t(9)) + std::to_string(1LL << 40)); size_t used; send(std::stoi(" 42x", &used)); send(used); send(std::stoul("ff", nullptr, 16)); send(std::stof("2.5") * 2); }`,
  'std::string_view': `${ALL}void run() { std::string s = "hello"; std::string_view v = s; v.remove_prefix(1); v.remove_suffix(1); all(v); all(v.substr(1)); send(v == "ell"); send(v.find('l')); send(v.back()); s += std::string_view("abc", 2); all(s); all(std::string(std::string_view("x"))); }`,
};

const ALGORITHMS = {
  'least and greatest':
    'int t[] = {3, 9, 1, 9, 1}; send(std::min(2, 1)); send(std::max({1, 5, 2})); send(std::clamp(-1, 0, 9)); send(std::max<uint8_t>(300, 50)); send(std::min_element(t, t + 5) - t); send(std::max_element(t, t + 5) - t); send(std::minmax_element(t, t + 5).second - t);',
  'searching a range':
    'int t[] = {1, 2, 2, 5}, u[] = {1, 2, 3, 5}; auto even = [](int x) { return x % 2 == 0; }; send(std::find(t, t + 4, 5) - t); send(std::find_if(t, t + 4, even) - t); send(std::count(t, t + 4, 2)); send(std::any_of(t, t + 4, even)); send(std::all_of(t, t + 4, even)); send(std::none_of(t, t + 1, even)); send(std::equal(t, t + 2, u)); send(*std::mismatch(t, t + 4, u).second); send(std::lower_bound(t, t + 4, 2) - t); send(std::upper_bound(t, t + 4, 2) - t); send(std::binary_search(t, t + 4, 3)); send(std::is_sorted(t, t + 4)); std::for_each(t, t + 2, [](int x) { send(x); });',
  'changing a range': `${ALL}void run() { std::vector<int> v(6), w; std::iota(v.begin(), v.end(), 1); send(*std::rotate(v.begin(), v.begin() + 2, v.end())); all(v); std::reverse(v.begin(), v.end() - 1); std::copy_backward(v.begin(), v.end() - 1, v.end()); all(v); v.erase(std::unique(v.begin(), v.end()), v.end()); std::replace(v.begin(), v.end(), 6, 4); all(v); v.erase(std::remove(v.begin(), v.end(), 4), v.end()); std::transform(v.begin(), v.end(), std::back_inserter(w), [](int x) { return x * 2; }); std::copy_if(v.begin(), v.end(), std::back_inserter(w), [](int x) { return x > 1; }); std::fill_n(w.begin(), 1, 9); all(w); }`,
  sorting: `${ALL}struct P { int key, tag; }; void run() { int t[] = {3, 1, 4, 1, 5}; std::sort(std::begin(t), std::end(t)); all(t); std::sort(t, t + 5, std::greater<int>()); all(t); std::vector<P> p{{2, 1}, {1, 2}, {2, 3}, {1, 4}}; std::stable_sort(p.begin(), p.end(), [](const P &a, const P &b) { return a.key < b.key; }); for (P x : p) send(x.tag); }`,
  sums: `${ALL}void run() { uint8_t t[] = {200, 100, 3}; int sums[3]; send(std::accumulate(t, t + 3, 0) >> 8); send(std::accumulate(t, t + 3, 1, std::bit_xor<int>())); send(std::inner_product(t, t + 3, t, 0)); std::partial_sum(t, t + 3, sums); all(sums); send(std::gcd(12, -18)); send(std::lcm(4, 6)); }`,
};

export const LIBRARY = { ...LIBC, ...UTILITIES, ...CONTAINERS, ...ALGORITHMS };
