/** The helix of test/reference/helix.nec, on a 60 cm offset dish. */
export const HELIX_ON_ITS_DISH = {
  feed: "helix",
  helixDiameterMm: 42,
  helixSpacingMm: 28,
  helixTurns: 3.5,
  wireDiameterMm: 2,
  groundDiameterMm: 120,
  groundSpacingMm: 4,
  polarization: "lhcp",
  frequencyGHz: 2.4,
  diameterM: 0.6,
  fOverD: 0.6,
  offsetM: 0.33,
  focusAtMm: 20,
  elevationDeg: 30,
  receiverK: 50,
};
