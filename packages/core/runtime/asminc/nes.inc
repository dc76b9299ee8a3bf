; The registers of the NES.

PPU_CTRL1            := $2000
PPU_CTRL2            := $2001
PPU_STATUS           := $2002
PPU_SPR_ADDR         := $2003
PPU_SPR_IO           := $2004
PPU_VRAM_ADDR1       := $2005
PPU_VRAM_ADDR2       := $2006
PPU_VRAM_IO          := $2007

APU_PULSE1CTRL       := $4000
APU_PULSE1RAMP       := $4001
APU_PULSE1FTUNE      := $4002
APU_PULSE1CTUNE      := $4003
APU_PULSE2CTRL       := $4004
APU_PULSE2RAMP       := $4005
APU_PULSE2FTUNE      := $4006
APU_PULSE2STUNE      := $4007
APU_TRICTRL1         := $4008
APU_TRICTRL2         := $4009
APU_TRIFREQ1         := $400A
APU_TRIFREQ2         := $400B
APU_NOISECTRL        := $400C
APU_NOISEFREQ1       := $400E
APU_NOISEFREQ2       := $400F
APU_MODCTRL          := $4010
APU_MODDA            := $4011
APU_MODADDR          := $4012
APU_MODLEN           := $4013
APU_SPR_DMA          := $4014
APU_CHANCTRL         := $4015
APU_PAD1             := $4016
APU_PAD2             := $4017
