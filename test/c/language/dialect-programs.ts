const RUN = 'void run(void) { send(t[0]); send(f(1)); }';

/** No compiler for these is at hand, so each program is written to send 01 02 by its compiler's manual. */
export const DIALECTS = {
  'Keil C51': `#include <reg52.h>\n#define uchar unsigned char\ntypedef unsigned char u8;\nsfr P4 = 0xC0; sbit RS = P2^0; uchar code t[] = {1}; uchar xdata port _at_ 0x8000; bit flag;
    void T0_ISR(void) interrupt 1 using 2 { flag = 1; } void other() interrupt TIMER0_VECTOR { }
    u8 f(u8 data x) small reentrant { u8 code *p = t; u8 idata * data q; _nop_(); return *p + x; } ${RUN}`,
  'Keil C51: the carry flag and bit-addressable bytes': `#include <reg51.h>\nunsigned char bdata v; sbit v1 = v^1; sbit top = ACC^7;
    void run(void) { unsigned char d = 0x80; d <<= 1; send(CY); v = 0; ACC = d | 0x80; v1 = top; send(v); }`,
  'Keil C51: rotation': 'void run(void) { send(_crol_(0x80, 1)); send(_cror_(4, 1)); }',
  SDCC: `__sbit __at (0x90) RS; __sfr __at 0x80 P0; __code const char t[] = {1}; __xdata __at(0x100) char buffer[4];
    void isr(void) __interrupt (1) __using (1) { } char f(char x) __critical __banked { __asm\n nop ; it's idle\n mov a, #1\n __endasm; __critical { x++; } return x; } ${RUN}`,
  'XC8 and HI-TECH': `#pragma config FOSC = INTOSC\n__CONFIG(FOSC_HS & WDTE_OFF);\n__EEPROM_DATA(1,2,3,4,5,6,7,8);\nconst char t[] @ 0x100 = {1}; static bit RS @ ((unsigned)&PORTA*8+2); bank1 char v; persistent uint24_t w;
    void interrupt low_priority isr(void) { } void __interrupt(high_priority) high(void) { } char f(char x) {\n#asm\n movlw 0x10 ; {\n#endasm\n asm("nop"); short long y = x; return y + 1; } ${RUN}`,
  C18: `#pragma code\nrom const char t[] = {1}; char f(auto char x) { const far rom char *p = t; _asm nop _endasm return *p + x; } ${RUN}`,
  'CCS PIC C': `#INCLUDE <16F877A.h>\n#fuses HS,NOWDT\n#use delay(clock=20000000)\n#byte port = 6\n#bit RS = port.0\n#DEFINE ONE 1\nBYTE CONST t[1] = {ONE};\n#int_timer0\nvoid isr() { }
    unsigned int8 f(int x) { int1 b = 1; int16 w = make16(x, 0); int y = 255; y++; bit_set(y, 0); if (b) return make8(w, 1) + y; } ${RUN}`,
  mikroC: `sbit LCD_RS at RB4_bit; extern sfr sbit LCD_EN; const code char t[] = {1}; char v absolute 0x22; void interrupt() { } void isr() iv IVT_ADDR_TIMER0 ics ICS_AUTO { } void g() org 0x200 { }
    char f(char x) { char y = 0; y.B1 = x.F0; asm { nop } asm nop; return y; } ${RUN}`,
  CodeVisionAVR: `#asm\n .equ __lcd_port=0x18 ;PORTB\n#endasm\nflash unsigned char t[] = {1}; eeprom int e; interrupt [TIM0_OVF] void isr(void) { }
    char f(char x) { char flash *p = t; PORTB.0 = 1; #asm("sei")\n #asm("nop")\n return *p + x.0; } ${RUN}`,
  IAR: `__no_init volatile char reg @ 0x20; __root const __flash char t[] @ "TABLES" = {1};\n#pragma vector = 4\n__interrupt void isr(void) { } __monitor __intrinsic char f(char x) { __no_operation(); return x + 1; } ${RUN}`,
  'CC-RL and CC-RX': `#pragma interrupt isr(vect=INTTM00)\nconst char __far t[] = {1}; static void __near isr(void) { } __callt char f(char x) { P1.0 = 1; P1_bit.no2 = 0; PORTD.PODR.BIT.B7 = 1; NOP(); return x + 1; } ${RUN}`,
  MSP430: `#include <msp430.h>\nconst char t[] = {1}; void __attribute__((interrupt(PORT1_VECTOR))) a(void) { } interrupt(TIMERA0_VECTOR) b(void) { } int f(int x) { unsigned w = 65535; w += 2; return x + w; } ${RUN}`,
  Cosmic: `@far @interrupt void isr(void) { } @near const char t[] = {1}; char f(char x) { _asm("nop"); return x + 1; } ${RUN}`,
  'AVR-GCC': `#include <avr/io.h>\nconst char a[] PROGMEM = "\\2"; PGM_P const all[] PROGMEM = {a}; static const uint8_t PROGMEM t[] = {1}; ISR(TIMER0_OVF_vect, ISR_NAKED) { } FUSES = { .low = 1 };
    char f(char x) { __asm__ __volatile__("nop" "\\n\\t" :: "r"(x)); ATOMIC_BLOCK(ATOMIC_RESTORESTATE) { x = pgm_read_byte((PGM_P)pgm_read_word(&all[0])); } return x; } ${RUN}`,
  'ARM compilers': `__asm void wait(void) { nop\n bx lr }\n__align(4) const char t[] = {1}; __packed struct S { char a; }; __STATIC_INLINE char f(__IO char x) { __ASM volatile ("nop"); return x + 1; } void isr(void) __irq { } ${RUN}`,
  Linux: `static const u8 t[] __initconst = {1}; struct lcd { char pad; struct device dev; int k; }; static DEFINE_MUTEX(lock); static DEVICE_ATTR(a, 0644, show, NULL);
    static int __init __must_check f(int x) { struct lcd l = { .k = FIELD_PREP(GENMASK(3, 1), x) }, *p = container_of(&l.dev, struct lcd, dev); guard(mutex)(&lock); return min_t(int, p->k, 9); }
    module_i2c_driver(driver);\nMODULE_LICENSE("GPL");\nmodule_init(f)\n${RUN}`,
  Zephyr: `LOG_MODULE_REGISTER(lcd, CONFIG_LOG_LEVEL);\nBUILD_ASSERT(1);\nstatic const uint8_t t[] = {BIT(0)}; static DEVICE_API(auxdisplay, api) = { .write = f };
    static ALWAYS_INLINE int f(int x) { ARG_UNUSED(x); int y = 0; WRITE_BIT(y, 1, x); return CLAMP(y, 0, BIT_MASK(2)); }\nDT_INST_FOREACH_STATUS_OKAY(DEFINE)\n${RUN}`,
  'Pico and ESP': `DRAM_ATTR static const char t[] = {1}; static char IRAM_ATTR g(char x) { return x + 1; } char __not_in_flash_func(f)(char x) { return g(x); } ${RUN}`,
  'macros of missing headers in declarations': `BEGIN_C_DECLS\nLOCAL CONST uint8_t t[] ALIGNED(4) IN_FLASH = {1}; PUBLIC status_t WINAPI g(IN char x, OUT char *y UNUSED) NOTHROW { *y = x + 1; }
    SECTION(".fast") STATIC char f(char x) { char y; g(x, &y); return y; }\nEND_C_DECLS\n${RUN}`,
  'macros of missing headers as statements': `void run(void) {\n ENTER_CRITICAL\n send(1);\n TRACE("x")\n WITH_LOCK(a) { send(2); }\n EXIT_CRITICAL\n}`,
  'casts to types of missing headers': 'send((GPIO_PinState)(3 & 1)); send((lcd_mode_e)2);',
  'avr-libc’s streams':
    'int put(char c, FILE *s) { send(c); return 0; } FILE out = FDEV_SETUP_STREAM(put, NULL, _FDEV_SETUP_WRITE); void run(void) { fputs("\\1", &out); stdout = &out; printf("%c", 2); }',
  'a hex number that ends in E before a sign': 'send(0x1E-29); send(0x0e+-12);',
};
