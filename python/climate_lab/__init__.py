"""The parts of climate-lab that Jupyter's server and nbconvert load."""
