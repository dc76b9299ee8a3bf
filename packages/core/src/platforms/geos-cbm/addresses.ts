/** GEOS 2.0's documented memory map. `runtime/asminc` has the same for assembly. */

/** The pseudo-registers. Each is a word, whose halves GEOS calls `r0L` and `r0H`. */
export const [r0, r1, r2, r3, r4, r5, r6, r7, r8, r9, r10, r11, r12, r13, r14] = Array.from(
  { length: 15 },
  (_, index) => 2 + 2 * index,
)
export const registerBytes = 32

export const Var = {
  curPattern: 0x22,
  string: 0x24,
  baseline: 0x26,
  setWidth: 0x27,
  fontHeight: 0x29,
  fontIndex: 0x2a,
  fontData: 0x2c,
  currentMode: 0x2e,
  dispBufferOn: 0x2f,
  mouseOn: 0x30,
  msePicPtr: 0x31,
  window: 0x33,
  leftMargin: 0x35,
  pressFlag: 0x39,
  mouseX: 0x3a,
  mouseY: 0x3c,
  returnAddress: 0x3d,
  curDevice: 0xba,
  backBuffer: 0x6000,
  diskBlkBuf: 0x8000,
  fileHeader: 0x8100,
  curDirHead: 0x8200,
  fileTrScTab: 0x8300,
  dirEntryBuf: 0x8400,
  diskName: 0x841e,
  dataFileName: 0x8442,
  dataDiskName: 0x8453,
  curDrive: 0x8489,
  diskOpenFlg: 0x848a,
  isGEOS: 0x848b,
  interleave: 0x848c,
  numDrives: 0x848d,
  driveType: 0x848e,
  curRecord: 0x8496,
  usedRecords: 0x8497,
  fileWritten: 0x8498,
  fileSize: 0x8499,
  selectionFlash: 0x84b3,
  alphaFlag: 0x84b4,
  iconSelFlag: 0x84b5,
  faultData: 0x84b6,
  menuNumber: 0x84b7,
  mouseWindow: 0x84b8,
  stringX: 0x84be,
  stringY: 0x84c0,
  mousePicData: 0x84c1,
  maxMouseSpeed: 0x8501,
  keyData: 0x8504,
  mouseData: 0x8505,
  inputData: 0x8506,
  random: 0x850a,
  dblClickCount: 0x8515,
  date: 0x8516,
  sysDBData: 0x851d,
  screenColors: 0x851e,
  ramExpSize: 0x88c3,
  firstBoot: 0x88c5,
  curType: 0x88c6,
  dir2Head: 0x8900,
  spritePictures: 0x8a00,
  colorMatrix: 0x8c00,
  spritePointers: 0x8ff8,
  dir3Head: 0x9c80,
  screen: 0xa000,
  bootName: 0xc006,
  version: 0xc00f,
} as const

export const Vector = {
  appMain: 0x849b,
  intTop: 0x849d,
  intBottom: 0x849f,
  mouse: 0x84a1,
  key: 0x84a3,
  input: 0x84a5,
  mouseFault: 0x84a7,
  otherPress: 0x84a9,
  stringFault: 0x84ab,
  alarm: 0x84ad,
  break: 0x84af,
  recover: 0x84b1,
} as const

/** Bits of `dispBufferOn`, `mouseOn` and `pressFlag`. */
export const Buffers = { fore: 0x80, back: 0x40 } as const
export const MouseOn = { pointer: 0x80, menus: 0x40, icons: 0x20 } as const
export const Press = { key: 0x80, input: 0x40, button: 0x20 } as const

export const screenWidth = 320
export const screenHeight = 200

const names = (text: string) => text.trim().split(/\s+/)

/** By first address: the kernal's table, the disk driver's and the input driver's. Each entry is a JMP. */
export const jumpTables: Readonly<Record<number, readonly string[]>> = {
  49408: names(`
    InterruptMain InitProcesses RestartProcess EnableProcess BlockProcess UnblockProcess FreezeProcess UnfreezeProcess
    HorizontalLine InvertLine RecoverLine VerticalLine Rectangle FrameRectangle InvertRectangle RecoverRectangle
    DrawLine DrawPoint GraphicsString SetPattern GetScanLine TestPoint BitmapUp PutChar PutString UseSystemFont
    StartMouseMode DoMenu RecoverMenu RecoverAllMenus DoIcons DShiftLeft BBMult BMult DMult Ddiv DSdiv Dabs Dnegate Ddec
    ClearRam FillRam MoveData InitRam PutDecimal GetRandom MouseUp MouseOff DoPreviousMenu ReDoMenu GetSerialNumber
    Sleep ClearMouseMode i_Rectangle i_FrameRectangle i_RecoverRectangle i_GraphicsString i_BitmapUp i_PutString
    GetRealSize i_FillRam i_MoveData GetString GotoFirstMenu InitTextPrompt MainLoop DrawSprite GetCharWidth LoadCharSet
    PosSprite EnablSprite DisablSprite CallRoutine CalcBlksFree ChkDkGEOS NewDisk GetBlock PutBlock SetGEOSDisk SaveFile
    SetGDirEntry BldGDirEntry GetFreeDirBlk WriteFile BlkAlloc ReadFile SmallPutChar FollowChain GetFile FindFile CRC
    LdFile EnterTurbo LdDeskAcc ReadBlock LdApplic WriteBlock VerWriteBlock FreeFile GetFHdrInfo EnterDeskTop StartAppl
    ExitTurbo PurgeTurbo DeleteFile FindFTypes RstrAppl ToBASIC FastDelFile GetDirHead PutDirHead NxtBlkAlloc
    ImprintRectangle i_ImprintRectangle DoDlgBox RenameFile InitForIO DoneWithIO DShiftRight CopyString CopyFString
    CmpString CmpFString FirstInit OpenRecordFile CloseRecordFile NextRecord PreviousRecord PointRecord DeleteRecord
    InsertRecord AppendRecord ReadRecord WriteRecord SetNextFree UpdateRecordFile GetPtrCurDkNm PromptOn PromptOff
    OpenDisk DoInlineReturn GetNextChar BitmapClip FindBAMBit SetDevice IsMseInRegion ReadByte FreeBlock
    ChangeDiskDevice RstrFrmDialogue Panic BitOtherClip StashRAM FetchRAM SwapRAM VerifyRAM DoRAMOp TempHideMouse
    SetMousePicture SetNewMode NormalizeX MoveBData SwapBData VerifyBData DoBOp AccessCache HideOnlyMouse SetColorMode
    ColorCard ColorRectangle`),
  36912: names('Get1stDirEntry GetNxtDirEntry GetBorder AddDirBlock ReadBuff WriteBuff'),
  36936: names('AllocateBlock ReadLink'),
  65152: names('InitMouse SlowMouse UpdateMouse'),
}

function laidOut<Name extends string>(start: number, sizes: Record<Name, number>): Record<Name, number> {
  let next = start
  const place = ([name, size]: [string, number]) => {
    next += size
    return [name, next - size]
  }
  return Object.fromEntries(Object.entries<number>(sizes).map(place))
}

export const most = { menuLevels: 8, processes: 20, dialogIcons: 8, dialogFiles: 16, dialogs: 3, keys: 16 } as const
export const iconEntrySize = 8
export const nameEntrySize = 17

/** The stand-in's own variables that a dialog box puts aside, and starts from zeros. */
export const Context = laidOut(0xc800, {
  start: 0,
  menus: 2 * most.menuLevels,
  chosenItems: most.menuLevels,
  icons: 2,
  processTable: 2,
  processCount: 1,
  processes: 4 * most.processes,
  timers: 2 * most.processes,
  processFlags: most.processes,
  sleepers: 4 * most.processes,
  stringDone: 2,
  stringLimit: 1,
  dialogCommand: 2,
  dialogBox: 6,
  dialogShadow: 1,
  dialogStack: 1,
  dialogIcons: 4 + iconEntrySize * most.dialogIcons,
  dialogAnswers: most.dialogIcons,
  listBox: 6,
  listResult: 2,
  listLength: 1,
  listFirst: 1,
  listChosen: 1,
  end: 0,
})

/** The rest of its own memory. Since all its state is in RAM, a snapshot of the board holds it. */
export const Own = {
  routines: 0xc300,
  patterns: 0xc400,
  font: 0xc500,
  savedContexts: 0x9100,
  ...laidOut(Context.end, {
    dialogDepth: 1,
    fileNames: nameEntrySize * most.dialogFiles,
    lastWidth: 1,
    packetLength: 1,
    packet: 128,
    unpacked: 2,
    keyCount: 1,
    keys: most.keys,
    heldKeys: 8,
    repeatedKey: 1,
    repeatTimer: 1,
    hostPointer: 5,
    stickFrames: 1,
    jiffies: 1,
    ioState: 3,
    recordIndex: 2,
    recordEntry: 3,
    staleTables: 1,
    staleBox: 6,
    programName: 17,
  }),
}
