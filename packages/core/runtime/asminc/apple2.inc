; The Apple II's monitor variables and soft switches.

; The text window and the cursor
WNDLFT               := $20
WNDWDTH              := $21
WNDTOP               := $22
WNDBTM               := $23
CH                   := $24
CV                   := $25
BASL                 := $28     ; the address of the cursor's line
BASH                 := $29
INVFLG               := $32
PROMPT               := $33

RNDL                 := $4E     ; counts while a key is awaited
RNDH                 := $4F
HIMEM                := $73

; Vectors
DOSWARM              := $03D0
BRKVec               := $03F0
SOFTEV               := $03F2   ; where RESET goes
PWREDUP              := $03F4   ; its high byte EOR $A5

; The keyboard and the buttons
KBD                  := $C000
KBDSTRB              := $C010
BUTN0                := $C061
BUTN1                := $C062

; 80 columns and the other character set
CLR80COL             := $C000
SET80COL             := $C001
CLRALTCHAR           := $C00E
SETALTCHAR           := $C00F
RD80COL              := $C018
ALTCHARSET           := $C01E
RD80VID              := $C01F

; The display
TXTCLR               := $C050
TXTSET               := $C051
MIXCLR               := $C052
MIXSET               := $C053
LOWSCR               := $C054
HISCR                := $C055
LORES                := $C056
HIRES                := $C057
DHIRESON             := $C05E
DHIRESOFF            := $C05F
IOUDISON             := $C07E
IOUDISOFF            := $C07F

; The language card
RDLCBNK2             := $C011
RDLCRAM              := $C012
ROMIN                := $C081
LCBANK2              := $C083
LCBANK1              := $C08B
