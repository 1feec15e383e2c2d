package plan

// AVX512 is tuned on Zen 5, and its FM rows on Ice Lake too, for size as well as speed.
var AVX512 = Plan{
	Blocks: Table{
		{Shape: OneResult, Vectors: 8, Interleave: 2, Cuts: AfterFold},
		{Shape: TwoResults | ComplexResult, Lane: 32, Vectors: 4, Cuts: AfterFold},
		{Shape: TwoResults | ComplexResult, Lane: 64, Vectors: 6, Cuts: AfterFold},
		{Shape: OneTone, Lane: 32, Vectors: 2, Interleave: 2},
		{Shape: OneTone, Lane: 64, Vectors: 4, Cuts: AfterFold},
		{Shape: TwoTones | Mixing, Lane: 32, Vectors: 1},
		{Shape: TwoTones | Mixing, Lane: 64, Vectors: 2, Cuts: AfterFold},
		{Shape: PhaseModulated, Vectors: 2, Cuts: AfterReduce},
		{Shape: FrequencyModulated, Motion: Steady, Vectors: 2, Cuts: AfterDeviation | AfterPhase},
		{Shape: FrequencyModulated, Motion: Ramped, Vectors: 1, Cuts: AfterDeviation | AfterFold},
	},
	ShorterBlocks: Table{
		{Shape: OneResult, Vectors: 4, Interleave: 4},
	},
	Wide: Table{
		{Shape: OneResult, Vectors: 6, Cuts: AfterReduce | AfterFold},
		{Shape: TwoResults | ComplexResult, Vectors: 3, Cuts: AfterReduce | AfterFold},
	},
	AllWide: Table{
		{Shape: OneResult, Vectors: 4, Cuts: AfterReduce | AfterFold},
	},
	TestsFirstVector: true,
	Huge: Table{
		{Vectors: 4, Interleave: 2},
	},
}
