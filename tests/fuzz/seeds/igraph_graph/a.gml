graph [
 node [ id 5 label "Z&#252;rich" weight 2 ]
 node [ id 7 label "b" ]
 edge [ source 5 target 7 weight "3" ]
]
