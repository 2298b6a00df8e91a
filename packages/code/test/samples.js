/** For each language: a source with its usual constructs and traps, and its outline. */
export const samples = {
  c: [
    `#include <stdio.h>
#define MAX(a, b) \\
  ((a) > (b) ? (a) : (b))
#define SIZE 4
typedef struct { int x, *y; int (*compare)(int); } Point;
struct node { union { int i; } as; };
enum color { RED, GREEN = 2 };
typedef int (*handler)(void);
static const char *names[] = { "void fake() {" };
int (*lookup(char *name))(void);
/* %%Main%% */
static int
main(int class, char **new)
{
  int local(void);
}
int old(a, b)
  int a; char *b;
{ return a; }
`,
    'MAX | Point [x | y | compare] | node [as [i]] | color [RED | GREEN] | handler | lookup | Main | main | old',
  ],
  cpp: [
    `namespace a::b {
template <class T>
class Box final : public Base<T> {
 public:
  Box() : size{0}, name("}") { go(); }
  ~Box();
  operator bool() const;
  Box &operator=(const Box &) = default;
  bool operator<(const Box &) const { return R"x(")})x"; }
  virtual void run() = 0;
  using Item = T;
  friend void swap(Box &, Box &);
 private:
  std::map<int, T> items{};
};
}
// %%Rest%%
auto Box::get() const -> int { return 1'000; }
enum class Mode : int { On };
extern "C" { int plain(void); }
`,
    'a::b [Box [Box | ~Box | operator bool | operator= | operator< | run | Item | items]] | Rest | Box::get | Mode [On] | plain',
  ],
  csharp: [
    `namespace Shop.Core;
// %%Types%%
record Price(int Cents);
class Cart {
  int a, b;
  string Path => @"c:\\";
  int this[int i] => 1;
  ~Cart() {}
  public static Cart operator +(Cart x, Cart y) => x;
#if NEW
  void Add(Span<int> x) {
#else
  void Add(int[] x) {
#endif
    void Local() {}
  }
}
interface IStore { void Save(); }
`,
    'Shop.Core [Types | Price | Cart [a | b | Path | this | ~Cart | operator + | Add [Local]] | IStore [Save]]',
  ],
  go: [
    `package shop
type (
	List[T any] struct { a, b int; io.Reader }
	ID = int
)
type Store interface { Save() error }
// %%Methods%%
func (l *List[T]) Push(v T) { _ = \`
func fake() {}\` }
func main() {}
`,
    'shop | List [a | b | io.Reader] | ID | Store [Save] | Methods | List.Push | main',
  ],
  java: [
    `package com.shop;
class Cart {
  int a, b;
  Cart() { int local; }
  /* %%Parts%% */
  enum Size { BIG { void grow() {} } }
  interface Store { void save(); }
}
record Price(int cents) {}
`,
    'com.shop | Cart [a | b | Cart | Parts | Size [BIG [grow]] | Store [save]] | Price',
  ],
  javascript: [
    `function tidy(s) { return s.split(/'/); }
const text = \`function fake() {} // %%No%%\`, data = { a: 1 }
// %%Classes%%
export class Cart { #n = 0; add = (x) => x; get size() {} static *[Symbol.iterator]() {} }
const View = memo(() => { function click() {}; return <p>it's</p> })
const api = { get() {}, 'put': function () {}, deep: { n: 1 } }
Cart.prototype.clear = function clear() {}
const doubled = list.map((x) => x * 2)
export default function () {}
`,
    'tidy | Classes | Cart [#n | add | size | [Symbol.iterator]] | View [click] | api [get | put] | Cart.prototype.clear | default',
  ],
  typescript: [
    `namespace Shop { export interface Store { id: string; save(o: { force: boolean; f(): void }): void } }
// %%Types%%
type Price = { cents: number }
enum Size { Big, Small = 2 }
abstract class Cart { abstract add(): void; n = <number>x }
declare module 'cart' { function load(): void }
const run = (async () => {}) satisfies Task
`,
    'Shop [Store [id | save]] | Types | Price [cents] | Size [Big | Small] | Cart [add | n] | cart [load] | run',
  ],
  tsx: [
    `// %%Views%%\nexport const List = <T,>(p: Props<T>) => <ul>{p.x}</ul>\nfunction Item() {}\n`,
    'Views | List | Item',
  ],
  lua: [
    `local function a() local function inner() end end
-- %%Module%%
function M.b:c() end
M.d = function() end
local t = { e = function() end, n = 1 }
local s = [[
function fake() end]]
`,
    'a [inner] | Module | M.b:c | M.d | t [e]',
  ],
  php: [
    `<h1>function fake() {}</h1>
<?php
namespace Shop;
class Cart { const MAX = 1; public $a, $b; function add() {} }
# %%More%%
trait Saves {}
namespace Other;
function run() {}
`,
    'Shop [Cart [MAX | $a | $b | add] | More | Saves] | Other [run]',
  ],
  python: [
    `TEXT = """
def fake(): pass
### Not a heading
"""
# %%Classes%%
class Cart(Base):
    size: int = 0
    @property
    def total(self):
        local = 1
        def inner(): pass
if True:
    async def run(): pass
`,
    'Classes | Cart [size | total [inner]] | run',
  ],
  ruby: [
    `module Shop
  class Cart < Base
    attr_reader :a, :b
    # %%Methods%%
    def self.build; end
    private def size=(n)
      <<~TEXT
        def fake; end
      TEXT
    end
    class << self
      def all; end
    end
  end
  Price = Struct.new(:cents)
end
`,
    'Shop [Cart [a | b | Methods | self.build | size= | class << self [all]] | Price]',
  ],
  rust: [
    `mod shop { pub struct Cart<'a> { name: &'a str } }
enum Size { Big }
// %%Traits%%
trait Store { const N: u8; fn save(&self); }
impl<T> Store for Vec<T> { fn save(&self) { fn inner() {} } }
macro_rules! twice { () => { fn fake() {} } }
`,
    'shop [Cart [name]] | Size [Big] | Traits | Store [N | save] | impl Store for Vec<T> [save [inner]] | twice',
  ],
  sh: [
    `#!/bin/sh
one() { inner() { :; }; }
cat <<EOF
fake() { :; }
EOF
# %%More%%
function two-words { echo "\${#1}"; }
`,
    'one [inner] | More | two-words',
  ],
  ini: [
    `top = 1
; %%Sections%%
[remote "origin"]
\turl = http://x/?a=b
\tfetch: all
[options]
requires =
    a >= 1
    b = 2
flag
`,
    'top | Sections | remote "origin" [url | fetch] | options [requires | flag]',
  ],
  json: [
    `{
  // %%Main%%
  "a\\u0062": { "c": "\\"d\\": 1", "": null },
  "list": [1, [2], { "e": true },],
}
`,
    'Main | ab [c | ""] | list [[2] [e]]',
  ],
  toml: [
    `title = """
[fake]
"""
# %%Tables%%
[server]
"the port" = 1
limits = { cpu.max = 2 }
[server.tls]
on = [1, { a = 1 }]
[[servers]]
`,
    'title | Tables | server [the port | limits [cpu.max] | server.tls [on [[1] [a]]]] | servers',
  ],
  xml: [
    `<?xml version="1.0"?>
<!DOCTYPE a [ <!ENTITY e "<x/><y/>"> ]>
<a:Root>
  <!-- %%Items%% <fake/> -->
  <item note="a > b"><![CDATA[<fake/>]]><br/></item>
  <end/>
</a:Root>
`,
    'a:Root [Items | item [br] | end]',
  ],
  yaml: [
    `base: &base
  "quoted key": |
    fake: 1
    # %%No%%
# %%Jobs%%
jobs:
- plain
- name: a
  with: { b: 1, c: [2] }
`,
    'base [quoted key] | Jobs | jobs [[1] [name | with [b | c]]]',
  ],
}
