// Written by `./bench import-attract-mode`. The words are in tools/src/main/resources/importers.

Ease <- {
  Linear = 0,
  Inertia = 1,
  InQuad = 2,
  OutQuad = 3,
  InOutQuad = 4,
  OutInQuad = 5,
  InCubic = 6,
  OutCubic = 7,
  InOutCubic = 8,
  OutInCubic = 9,
  InQuart = 10,
  OutQuart = 11,
  InOutQuart = 12,
  OutInQuart = 13,
  InQuint = 14,
  OutQuint = 15,
  InOutQuint = 16,
  OutInQuint = 17,
  InSine = 18,
  OutSine = 19,
  InOutSine = 20,
  OutInSine = 21,
  InExpo = 22,
  OutExpo = 23,
  InOutExpo = 24,
  OutInExpo = 25,
  InExpo2 = 26,
  OutExpo2 = 27,
  InOutExpo2 = 28,
  OutInExpo2 = 29,
  InCirc = 30,
  OutCirc = 31,
  InOutCirc = 32,
  OutInCirc = 33,
  InBack = 34,
  OutBack = 35,
  InOutBack = 36,
  OutInBack = 37,
  InBack2 = 38,
  OutBack2 = 39,
  InOutBack2 = 40,
  OutInBack2 = 41,
  InBounce = 42,
  OutBounce = 43,
  InOutBounce = 44,
  OutInBounce = 45,
  InBounce2 = 46,
  OutBounce2 = 47,
  InOutBounce2 = 48,
  OutInBounce2 = 49,
  InElastic = 50,
  OutElastic = 51,
  InOutElastic = 52,
  OutInElastic = 53,
  InElastic2 = 54,
  OutElastic2 = 55,
  InOutElastic2 = 56,
  OutInElastic2 = 57,
  Bezier = 58,
  Steps = 59,
}

/**
 * Such as "v3.2.3".
 * @type {string}
 */
FeVersion <- null

/**
 * Such as 323.
 * @type {integer}
 */
FeVersionNum <- null

/** @type {"info"|"silent"|"debug"} */
FeLogLevel <- null

/**
 * In pixels.
 * @type {integer}
 */
ScreenWidth <- null

/**
 * In pixels.
 * @type {integer}
 */
ScreenHeight <- null

/** @type {integer} */
ScreenRefreshRate <- null

/**
 * Whether the screen saver is what is running.
 * @type {bool}
 */
ScreenSaverActive <- null

/**
 * Whether the intro is what is running.
 * @type {bool}
 */
IntroActive <- null

/** @type {"Linux"|"Windows"|"OSX"|"FreeBSD"|"Unknown"} */
OS <- null

/** @type {bool} */
ShadersAvailable <- null

/**
 * The folder that holds `layouts`, `modules` and the settings, with a slash at its end.
 * @type {string}
 */
FeConfigDirectory <- null

/** @type {float} */
Infinity <- null

/** @type {string} */
FeDataDirectory <- null

/** @type {string} */
Language <- null

enum Style {
  Regular = 0,
  Bold = 1,
  Italic = 2,
  Underlined = 4,
  StrikeThrough = 8,
}

Justify <- {
  None = 0,
  Word = 1,
  Character = 2,
}

enum Align {
  Left = 1,
  Centre = 2,
  Right = 4,
  Top = 8,
  Bottom = 16,
  TopLeft = 9,
  TopCentre = 10,
  TopRight = 12,
  BottomLeft = 17,
  BottomCentre = 18,
  BottomRight = 20,
  MiddleLeft = 3,
  MiddleCentre = 2,
  MiddleRight = 6,
}

Case <- {
  None = 0,
  Uppercase = 1,
  Lowercase = 2,
  Capitalize = 4,
}

ListAlign <- {
  Selection = 0,
  Top = 8,
  Middle = 2,
  Bottom = 16,
}

enum RotateScreen {
  None = 0,
  Right = 1,
  Flip = 2,
  Left = 3,
}

enum FromTo {
  NoValue = 0,
  ScreenSaver = 1,
  Frontend = 2,
}

enum Shader {
  VertexAndFragment = 1,
  Vertex = 2,
  Fragment = 3,
  Empty = 0,
}

enum Vid {
  Default = 0,
  ImagesOnly = 1,
  NoAudio = 8,
  NoAutoStart = 4,
  NoLoop = 2,
}

enum Art {
  Default = 0,
  ImagesOnly = 1,
  FullList = 4,
}

Type <- {
  Image = 1,
  Artwork = 2,
  Surface = 4,
  Text = 8,
  Listbox = 16,
  Rectangle = 32,
}

Grid <- {
  Pixel = 1,
  Percent = 2,
  Normalised = 3,
}

enum Overlay {
  Custom = 0,
  Exit = 32,
  Displays = 21,
  Filters = 20,
  Tags = 22,
  Favourite = 23,
}

enum PathTest {
  IsFileOrDirectory = 4,
  IsFile = 1,
  IsDirectory = 2,
  IsRelativePath = 8,
  IsSupportedArchive = 16,
  IsSupportedMedia = 32,
}

enum BlendMode {
  Alpha = 0,
  Add = 1,
  Subtract = 2,
  Screen = 3,
  Multiply = 4,
  Overlay = 5,
  Premultiplied = 6,
  None = 7,
  IgnoreAlpha = 8,
  InvertAlpha = 9,
  InvertRGB = 10,
}

Anchor <- {
  Left = 1,
  Centre = 2,
  Right = 4,
  Top = 8,
  Bottom = 16,
  TopLeft = 9,
  TopRight = 12,
  BottomLeft = 17,
  BottomRight = 20,
}

Origin <- {
  Left = 1,
  Centre = 2,
  Right = 4,
  Top = 8,
  Bottom = 16,
  TopLeft = 9,
  TopRight = 12,
  BottomLeft = 17,
  BottomRight = 20,
}

Fit <- {
  Fill = 0,
  Contain = 1,
  Cover = 2,
  None = 3,
}

Selection <- {
  Static = 0,
  Moving = 1,
  Paged = 2,
  Bounded = 3,
}

Jump <- {
  Start = 0,
  End = 1,
  None = 2,
  Both = 4,
}

Status <- {
  Stopped = 0,
  Paused = 1,
  Playing = 2,
  Ended = 3,
}

Direction <- {
  Normal = 0,
  Reverse = 1,
  Alternate = 2,
  AlternateReverse = 3,
}

/** The facts that `fe.game_info` gives. */
enum Info {
  Name = 0,
  Title = 1,
  Emulator = 2,
  CloneOf = 3,
  Year = 4,
  Manufacturer = 5,
  Category = 6,
  Players = 7,
  Rotation = 8,
  Control = 9,
  Status = 10,
  DisplayCount = 11,
  DisplayType = 12,
  AltRomname = 13,
  AltTitle = 14,
  Extra = 15,
  Buttons = 16,
  Series = 17,
  Language = 18,
  Region = 19,
  Rating = 20,
  Favourite = 21,
  Tags = 22,
  PlayedCount = 23,
  PlayedTime = 24,
  PlayedLast = 25,
  PlayedSession = 26,
  PlayedLongest = 27,
  Score = 28,
  Votes = 29,
  FileIsAvailable = 30,
  Shuffle = 31,
  System = 32,
  NoSort = 32,
  Overview = 33,
  IsPaused = 34,
  SortValue = 35,
}

/** The changes that a transition callback hears of. */
enum Transition {
  StartLayout = 1,
  EndLayout = 2,
  ToNewSelection = 4,
  FromOldSelection = 8,
  ToGame = 16,
  FromGame = 32,
  ToNewList = 64,
  EndNavigation = 128,
  ShowOverlay = 256,
  HideOverlay = 512,
  NewSelOverlay = 1024,
  ChangedTag = 2048,
}
