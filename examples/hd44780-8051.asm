; A 16x2 HD44780 module on an 8051, with the data on P1.
; LCD Lens follows the pins: hover a table entry or a loaded value.
; lcd-lens: module lcd1602, vdd 5V

LCD_BUS EQU   P1
LCD_RS  BIT   P3.5
LCD_RW  BIT   P3.6
LCD_E   BIT   P3.7
ROW_1   EQU   40H

        ORG   0
MAIN:   CLR   LCD_E
        ACALL PAUSE
        MOV   DPTR,#SETUP
        CLR   LCD_RS
        ACALL SEND_ALL

        MOV   DPTR,#TITLE
        SETB  LCD_RS
        ACALL SEND_ALL

        CLR   LCD_RS
        MOV   A,#80H+ROW_1+2
        ACALL SEND
        SETB  LCD_RS
        MOV   A,#'0'
DIGITS: ACALL SEND              ; count from 0 to 9
        INC   A
        CJNE  A,#'9'+1,DIGITS
        SJMP  $

; Sends the table at DPTR, up to its 0.
SEND_ALL:
        CLR   A
        MOVC  A,@A+DPTR
        JZ    DONE
        ACALL SEND
        INC   DPTR
        SJMP  SEND_ALL
DONE:   RET

; Sends A, then waits for longer than any instruction takes.
SEND:   CLR   LCD_RW
        MOV   LCD_BUS,A
        SETB  LCD_E
        CLR   LCD_E
PAUSE:  MOV   R6,#100
OUTER:  MOV   R7,#250
        DJNZ  R7,$
        DJNZ  R6,OUTER
        RET

SETUP:  DB    38H, 0CH, 01H, 06H, 0
TITLE:  DB    '8051 says hello', 0
        END
