        .define DRIVER _c64_ptvjoy_joy
        .include "../cbm/ptvjoy.inc"
