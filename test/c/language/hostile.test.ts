import { expect, test } from 'vitest';
import { LimitReached } from '../../../extension/readers/c/limit';
import { evaluated } from './sent';

const repeated = (count, part, separator = '') => Array.from({ length: count }, (_, at) => part(at)).join(separator);

/** Short texts that ask a compiler for a deep stack or for endless work. Many are no valid programs. */
const PROGRAMS = {
  'a long sum': `int a=adc(); send(${repeated(990, () => 'a', '+')});`,
  'a long chain of &&': `int a=adc(); send(${repeated(990, () => 'a', '&&')});`,
  'a long chain of commas': `int a=1; ${repeated(990, () => 'a++', ',')}; send(a);`,
  'a long chain of assignments': `int a=1; ${repeated(990, () => 'a', '=')}; send(a);`,
  'a long chain of else-if': `int a=400; ${repeated(490, (i) => `if(a==${i}) send(${i});`, ' else ')}`,
  'a long chain of choices': `int a=400; send(${repeated(980, (i) => `a==${i}?${i}:`)}0);`,
  'choices in the conditions of choices': `int a=1; send(${'('.repeat(90)}a${'?1:0)'.repeat(90)});`,
  'a long chain of calls': `struct A{A*n;int v;A&f(){return *this;}}; void run(){A a; a.n=&a;a.v=1; send(a${'.f()'.repeat(480)}.v); send((&a)${'->n'.repeat(980)}->v);}`,
  'enumerators that each name the one before': `enum {a0=1, ${repeated(3000, (i) => `a${i + 1}=a${i}+1,`)}}; void run(){send(a3000);}`,
  'constants that each name the one before': `const int a0=1; ${repeated(3000, (i) => `const int a${i + 1}=a${i}+1;`)} void run(){send(a3000);}`,
  'a deep hierarchy': `struct a0{int v=1;}; ${repeated(3000, (i) => `struct a${i + 1}:a${i}{};`)} void run(){a3000 x;send(x.v);}`,
  'diamonds on diamonds': `struct a0{int v=1; virtual void f(){}}; ${repeated(40, (i) => `struct l${i}:virtual a${i}{};struct r${i}:virtual a${i}{};struct a${i + 1}:l${i},r${i}{};`)} void run(){a40 x;send(x.v);send(x.zz);}`,
  'structs that double in size': `struct a0{char v;}; ${repeated(60, (i) => `struct a${i + 1}{a${i} x,y;};`)} void run(){a60 x={};send(1);}`,
  'function types that double in length': `typedef void (*a0)(); ${repeated(50, (i) => `typedef void (*a${i + 1})(a${i},a${i});`)} void run(){a50 x=0;send(1);}`,
  'a template that never ends': 'template<int N> struct F{static const int v=F<N+1>::v;}; void run(){send(F<0>::v);}',
  'a template that derives from a larger self': 'template<class T> struct F:F<F<T>>{}; void run(){F<int> f; send(1);}',
  'a result that is deduced from itself': 'template<class T> auto f(T t){return f(&t);} void run(){f(1);send(1);}',
  'a class that holds itself': 'struct A{A a; A b[2]; int v; A(){}}; void run(){A a; A b=a; b=a; A c={1,2,3};send(1);}',
  'a struct that holds itself, with a list':
    'struct A{A a; int v;}; void run(){A c={1,2,3}; A d={}; A e={.v=1}; send(c.a.a.v);}',
  'classes that derive from each other':
    'struct A:A{}; struct B; struct C:B{}; struct B:C{using C::C;}; void run(){A a;B b(1);C c; send(b.x);}',
  'usings that lead back to themselves':
    'namespace a{using namespace b; using b::x;} namespace b{using namespace a; using a::x;} using T=T; typedef U U; namespace c=c; void run(){T t=1;U u=1; using namespace a; send(x);}',
  'a default argument that calls its function': 'int f(int a=f()){return a;} void run(){send(f());}',
  'classes that convert to each other':
    'struct B; struct A{A(B);operator B();}; struct B{B(A);operator A();}; void g(A); void run(){A a=1; B b=a; g(b); int x=a; send(1);}',
  'an arrow that leads to itself': 'struct A{A operator->(){return *this;}}; void run(){A a; send(a->x);}',
  'variables that are given themselves':
    'const int a=b; const int b=a; auto c=c; int d[sizeof(d)]; void run(){const int e=e; auto g=g; const char h[]={h[0]}; int k[e]; send(a);send(c);send(sizeof d);send(e);[=]{send(h[0]);}();}',
  'a member whose default makes its class': 'struct A{int v=A{}.v; A*p=new A{};}; void run(){A a{}; send(1);}',
  'lists that are read twice at each level': `struct A{int v;}; void run(){send(${'A{'.repeat(60)}1${'}'.repeat(60)}.v);}`,
  'lists for elements with no room':
    'struct E{}; struct Z{int a[0];}; Z t[]={1,2,3}; E e[]={1,2}; int z[][0]={1}; void run(){send(sizeof t);send(sizeof e);send(sizeof z);}',
  'floats where integers belong':
    'enum {A=1.5,B,C=1e300,D=0.0/0}; struct S{int a:-1; int b:1.5; int c:99; float f:3;}; int t[1e30]; void run(){S s={1,2,3,4}; send(B);send(D); long long x=1.5; x=x<<2.5; send(~1.5); send(s.b);send(s.f); switch(1.5){case 1:;} send(sizeof t);}',
  'templates that do not fit':
    'template<class T> auto f(T t)->decltype(t.x){return t.x;} template<class T,class=typename T::q> struct G{typename T::z m; static const int v=T::w;}; template<class T> auto h(T t)->decltype([]{T::zz;}, G<T>::v){return 1;} struct E{}; void run(){f(1); G<int> g; h(E()); send(G<E>::v);}',
  'deep namespaces': `${'namespace a{'.repeat(20000)} int x; void run(){}`,
  'bindings to what has no parts': 'auto [a,b]=1; auto [c]=c; for(auto x:1) send(x); send(a);',
};

test.each(Object.entries(PROGRAMS))('%s ends, in an answer or at a limit', async (_, source) => {
  await evaluated('main.cpp', source).catch((error) => expect(error).toBeInstanceOf(LimitReached));
});

test.each([
  ['a long chain of else-if', '90'],
  ['choices in the conditions of choices', '01'],
  ['enumerators that each name the one before', 'b9'],
])('%s is within the limits', async (name, sent) => {
  expect(await evaluated('main.cpp', PROGRAMS[name])).toBe(sent);
});
