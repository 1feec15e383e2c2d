package plan

// SIMD128 is tuned in node, on Zen 3. Its pipelines gain 7 to 30 %. Longer blocks gain no more,
// and soon run out of the 16 vector locals that Go has.
var SIMD128 = Plan{
	Blocks: Table{
		{Shape: OneResult, Vectors: 4},
		{Shape: PhaseModulated, Vectors: 1, Cuts: AfterReduce | AfterFold},
		{Shape: FrequencyModulated, Vectors: 1, Cuts: AfterDeviation | AfterFold},
		{Vectors: 1, Cuts: AfterFold},
	},
	Wide: Table{
		{Shape: OneResult, Vectors: 1, Cuts: AfterReduce | AfterFold},
		{Vectors: 1, Cuts: AfterReduce},
	},
	Huge: Table{
		{Vectors: 2},
	},
}
