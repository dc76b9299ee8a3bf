        .define DRIVER _c128_inkwell_mou
        .include "../cbm/inkwell.inc"
