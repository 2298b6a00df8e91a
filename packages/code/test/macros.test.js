import { expect, test } from 'vitest'
import { sketch } from './sketch.js'

test.each([
  ['attributes', 'API int WINAPI f(void) __THROW NONNULL((1));\nAPI(int) g(void) {}', 'f | g'],
  ['a return type', 'static BOOL\nf(void) {}\nHANDLE g(void);', 'f | g'],
  ['wrapped parameters', 'EXTERN int EXPORT deflate OF((int level));', 'deflate'],
  [
    'statements',
    'BEGIN_DECLS\nstruct a { int b; };\nDECLARE(x)\nint f(void);\nEXPORT(f);\nEND_DECLS\nPOP()',
    'a [b] | f',
  ],
  [
    'the head of a function',
    'TEST(cart, adds) {\n  FOR_EACH(x) { }\n}\nint f() {}',
    'TEST(cart, adds) | f',
  ],
  [
    'a field',
    'struct a {\n  HEAD\n  DWORD b;\n  int c GUARDED_BY(lock);\n  unsigned int MAX;\n};',
    'a [b | c | MAX]',
  ],
  [
    'a reserved name',
    'static struct page *__alloc(int a) { int b; }\nstatic size_t __size(void) {}\nextern API size_t MD5(int);\nenum e __get(void) {}',
    '__alloc | __size | MD5 | __get',
  ],
  ['a name in capitals', 'int MD5(char *text);\nstatic void RUN(void) {}', 'MD5 | RUN'],
  [
    'two heads for one body',
    '#ifdef A\nint f(int a) {\n#else\nint f(void) {\n#endif\n}\nint g() {}',
    'f | g',
  ],
  [
    'whole alternatives',
    '#if A\nint f() {}\n#elif B\nint g() {}\n#else\nint h() {}\n#endif',
    'f | g | h',
  ],
  ['#if 0', "#if 0\nit's { dead\n#if A\nint f() {}\n#endif\n#else\nint g() {}\n#endif", 'g'],
  [
    'extern "C"',
    '#ifdef __cplusplus\nextern "C" {\n#endif\nint f();\n#ifdef __cplusplus\n}\n#endif',
    'f',
  ],
])('C and C++ read through the preprocessor: %s', async (_, source, expected) => {
  expect(await sketch('c', source)).toBe(expected)
  expect(await sketch('cpp', source)).toBe(expected)
})

test('a class keeps its name and members among macros', async () => {
  const source = `namespace std VISIBLE(default) {
class EXPORT URL : public QObject {
  Q_OBJECT
 public slots:
  URL(int a);
  INLINE ~URL();
  template <class R, typename when<is<A, Task<R(B...)>>::value, int>::type = 0>
  operator Task<R(int)>() &&;
  STDMETHOD(Run)(int a) = 0;
  void go() const NOEXCEPT OVERRIDE;
};
}`
  expect(await sketch('cpp', source)).toBe(
    'std [URL [URL | ~URL | operator Task<R(int)> | STDMETHOD(Run) | go]]',
  )
})
