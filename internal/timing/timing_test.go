package timing

import (
	"slices"
	"testing"
	"time"
)

func TestTasksTakeTurns(t *testing.T) {
	var order []int
	task := func(id int) Task {
		return func(int) {
			order = append(order, id)
			time.Sleep(time.Millisecond)
		}
	}
	medians, err := Medians(t.Context(), []Task{task(0), task(1)}, 3, time.Microsecond)
	if err != nil || len(medians) != 2 || slices.Min(medians) <= 0 {
		t.Fatalf("medians are %v, error %v", medians, err)
	}
	if rounds := slices.Compact(order[len(order)-12:]); !slices.Equal(rounds, []int{0, 1, 0, 1, 0, 1}) {
		t.Errorf("the rounds ran as %v", rounds)
	}
}
