        .define DRIVER _c128_ptvjoy_joy
        .include "../cbm/ptvjoy.inc"
