package plan

// AVX2 is tuned on Zen 5, for size as well as speed.
var AVX2 = Plan{
	Blocks: Table{
		{Shape: OneResult, Vectors: 4, Cuts: AfterFold},
		{Shape: TwoResults | ComplexResult, Vectors: 2, Cuts: AfterFold},
		{Motion: Ramped, Vectors: 0},
		{Shape: OneTone, Lane: 64, Vectors: 2, Cuts: AfterFold},
		{Shape: PhaseModulated, Lane: 64, Vectors: 2, Interleave: 2},
		{Vectors: 1},
	},
	Short: Table{
		{Shape: OneResult, Vectors: 4},
		{Shape: TwoResults, Lane: 32, Vectors: 2},
	},
	Wide: Table{
		{Shape: OneResult, Vectors: 4, Cuts: AfterReduce},
		{Shape: TwoResults | ComplexResult, Vectors: 2, Cuts: AfterReduce},
	},
	Huge: Table{
		{Vectors: 2},
	},
}
